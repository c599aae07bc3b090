package org.rhinewatch.benchmarks;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.rhinewatch.agent.receiver.Tuning;
import org.rhinewatch.core.ais.Bits;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.channel.Slots;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.simulator.signal.Airwaves;
import org.rhinewatch.simulator.signal.DataEmission;
import org.rhinewatch.simulator.signal.Fading;
import org.rhinewatch.simulator.signal.GmskKeyer;
import org.rhinewatch.simulator.signal.Waveform;

/** The ways by which AIS bursts reach the receiver in the benchmarks. Each carrier is up to 500 Hz off. */
enum AisPath {
    PLAIN,

    /** An index of 0.47 to 0.53, a drift of up to 200 Hz in a slot, echoes, and a tuner that is 1 kHz out. */
    ROUGH,

    /** Two stations in each slot, up to 1 ms apart. The level is the weaker one's; the other is 10 dB stronger. */
    COLLIDING,

    DISCRIMINATOR;

    private static final int RATE_HZ = 48_000;
    private static final int SLOTS_APART = 3;
    private static final int BURSTS_AT_A_TIME = 100;

    /** @param wrong messages that were not sent, or were reported twice */
    record Score(int sent, int read, int wrong) {
        double share() {
            return (double) read / sent;
        }
    }

    /** @param messages gives ones of at most two slots */
    Score measure(double ebN0Db, int slots, Function<SplittableRandom, Bits> messages, SplittableRandom random) {
        long centerHz = Channel.AIS1.frequencyHz() - (this == DISCRIMINATOR ? 0 : 6_000);
        Airwaves air = new Airwaves(centerHz, RATE_HZ, Capture.NOISE_DBFS, random.nextLong());
        Capture capture = new Capture(
                this == DISCRIMINATOR ? new Tuning.Audio(Channel.AIS1) : new Tuning.Iq(centerHz, List.of(Channel.AIS1)),
                RATE_HZ);
        Discriminator radio = new Discriminator(RATE_HZ);
        List<Bits> sent = new ArrayList<>();
        for (int slot = 1; slot <= slots; slot++) {
            for (int over = 0; over <= (this == COLLIDING ? 10 : 0); over += 10) {
                sent.add(messages.apply(random));
                air.add(emission(sent.get(sent.size() - 1), slot * SLOTS_APART, ebN0Db + over, random));
            }
            double untilS = (slot + 1) * SLOTS_APART / Slots.PER_SECOND;
            if (slot % BURSTS_AT_A_TIME != 0 && slot < slots) {
                continue;
            }
            if (this == DISCRIMINATOR) {
                capture.hear(radio.listen(air, untilS));
            } else {
                capture.hear(air, untilS);
            }
        }
        return score(sent, capture.finish());
    }

    static Score score(List<Bits> sent, Capture capture) {
        List<Bits> read = capture.bodies(Ais.class).stream()
                .map(ais -> ais.message().bits())
                .toList();
        Set<Bits> right = new HashSet<>(read);
        right.retainAll(new HashSet<>(sent));
        return new Score(sent.size(), right.size(), read.size() - right.size());
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    private DataEmission emission(Bits message, int slot, double ebN0Db, SplittableRandom random) {
        Waveform waveform = this == ROUGH
                ? new GmskKeyer(random.nextDouble(0.47, 0.53), random.nextDouble(0.35, 0.5))
                        .send(message)
                        .drifting(random.nextDouble(-200, 200) * Slots.PER_SECOND)
                        .faded(Fading.echoes(6, 5, random.nextLong()))
                : GmskKeyer.STANDARD.send(message);
        return new DataEmission(
                slot / Slots.PER_SECOND + random.nextDouble(1e-3),
                Channel.AIS1.frequencyHz() + random.nextDouble(-500, 500) + (this == ROUGH ? 1_000 : 0),
                ebN0Db - DataEmission.SYMBOL_GAIN_DB,
                waveform);
    }
}
