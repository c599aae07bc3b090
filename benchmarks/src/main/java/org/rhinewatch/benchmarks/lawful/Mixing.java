package org.rhinewatch.benchmarks.lawful;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.simulator.signal.Emission;
import org.rhinewatch.simulator.signal.Modulation;

/** Scenes in which strong stations mix in the tuner. */
final class Mixing {
    private Mixing() {}

    /** Two to four strong stations drive the tuner into compression. */
    static void inTheBand(Stage stage) {
        double cnDb = stage.between(35, 50);
        List<Channel> channels = new ArrayList<>(
                Stream.of("11", "12", "69", "71").map(Channel::of).toList());
        Collections.shuffle(channels, new Random(stage.random.nextLong()));
        for (Channel channel : channels.subList(0, stage.random.nextInt(2, 5))) {
            double startS = stage.between(0.2, 0.7);
            double ownDb = cnDb - stage.between(0, 12);
            if (stage.random.nextBoolean()) {
                stage.ship(channel, startS, stage.between(0.7, 1.4), ownDb, atisS -> stage.path());
            } else {
                stage.withoutAtis(channel, startS, stage.between(0.9, 1.6), ownDb, stage.path());
            }
        }
        stage.then(Effects.compression(stage, cnDb, stage.spread(0.003, 0.06), stage.spread(1e-4, 0.003)));
    }

    /** The other station of the two lies outside the band, so only the product is seen to end. */
    static void oneOutside(Stage stage) {
        Modulation inside = stage.speech(2);
        Modulation outside = stage.speech(stage.between(0.8, 1.4));
        stage.add(new Emission(0.2, stage.carrierHz(stage.shoreChannel()), stage.between(40, 52), inside));
        int times = stage.pick(List.of(-1, 1, 2));
        Modulation mixed = mixed(
                outside.seconds(), s -> times * inside.phaseAt(s + 0.3) + (times < 0 ? 2 : -1) * outside.phaseAt(s));
        stage.add(new Emission(0.5, stage.carrierHz(stage.guardedChannel()), stage.between(12, 30), mixed));
    }

    /**
     * Both lie outside the band, and the one whose deviation is doubled speaks up. A product that keeps to a radio's
     * deviation would be the same samples as an offender.
     */
    static void allOutside(Stage stage) {
        Modulation doubled = stage.speech(stage.between(0.8, 2.5));
        Modulation other = stage.random.nextBoolean() ? stage.speech(2.6) : new Modulation();
        double loudness = stage.between(4_500, 5_000) / peakDeviationHz(doubled);
        stage.add(new Emission(
                0.4,
                stage.carrierHz(stage.guardedChannel()),
                stage.between(12, 30),
                mixed(doubled.seconds(), s -> 2 * loudness * doubled.phaseAt(s) - other.phaseAt(s))));
    }

    /** @param radians a mixing product's phase, by the seconds since its start */
    private static Modulation mixed(double seconds, DoubleUnaryOperator radians) {
        float[] phase = new float[(int) (seconds * Modulation.RATE_HZ)];
        for (int i = 0; i < phase.length; i++) {
            phase[i] = (float) radians.applyAsDouble((double) i / Modulation.RATE_HZ);
        }
        return new Modulation().then(phase);
    }

    private static double peakDeviationHz(Modulation sent) {
        double stepS = 1.0 / Modulation.RATE_HZ;
        double peak = 0;
        // A syllable's first and last samples may jump.
        for (double atS = stepS; atS < sent.seconds() - stepS; atS += stepS) {
            double before = Math.abs(sent.phaseAt(atS) - sent.phaseAt(atS - stepS));
            peak = Math.max(peak, Math.min(before, Math.abs(sent.phaseAt(atS + stepS) - sent.phaseAt(atS))));
        }
        return peak / stepS / (2 * Math.PI);
    }
}
