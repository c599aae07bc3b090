package org.rhinewatch.benchmarks;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import org.rhinewatch.agent.receiver.Tuning;
import org.rhinewatch.core.asm.DraftPacket;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.channel.Slots;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Asm;
import org.rhinewatch.simulator.signal.Airwaves;
import org.rhinewatch.simulator.signal.DataEmission;
import org.rhinewatch.simulator.signal.Waveform;

/** The share of ASM packets that the whole receiver reads, against Es/N0. */
final class AsmSensitivity {
    static final Tuning.Iq TUNING = new Tuning.Iq(161_987_500, List.of());
    static final int RATE_HZ = 120_000;

    private static final int[] LEVELS_DB = {3, 4, 5, 6, 8, 10, 11, 12, 13, 14, 30};

    private AsmSensitivity() {}

    static void print(PrintWriter out, int bursts, SplittableRandom random) {
        out.printf(Locale.ROOT, "ASM packets read, in per cent of %d, by Es/N0 in dB%n%n%-20s", bursts, "");
        Arrays.stream(LEVELS_DB).forEach(level -> out.printf(Locale.ROOT, "%6d", level));
        out.println("   wrong");
        for (AsmForm form : AsmForm.values()) {
            out.printf("%-20s", form);
            int wrong = 0;
            for (int level : LEVELS_DB) {
                Sensitivity.Score score = measure(form, level, bursts, random);
                wrong += score.wrong();
                out.printf(Locale.ROOT, "%6.1f", 100 * score.share()).flush();
            }
            out.printf(Locale.ROOT, "%8d%n", wrong).flush();
        }
    }

    /** On both channels, each carrier up to 500 Hz off and each clock 50 ppm, from up to 200 km away. */
    static Sensitivity.Score measure(AsmForm form, double esN0Db, int bursts, SplittableRandom random) {
        Airwaves air = new Airwaves(TUNING.centerHz(), RATE_HZ, Capture.NOISE_DBFS, random.nextLong());
        Capture capture = new Capture(TUNING, RATE_HZ);
        Set<Asm> unread = new HashSet<>();
        int slot = 1;
        for (int burst = 0; burst < bursts; burst++) {
            Asm packet = form.packet(random);
            double lateMs = random.nextDouble(0.67) + (packet.longRange() ? DraftPacket.LONG_RANGE_DELAY_MS : 0);
            air.add(new DataEmission(
                    slot / Slots.PER_SECOND + lateMs / 1e3,
                    (random.nextBoolean() ? Channel.ASM1 : Channel.ASM2).frequencyHz() + random.nextDouble(-500, 500),
                    esN0Db - DataEmission.SYMBOL_GAIN_DB,
                    Waveform.of(packet).hurried(random.nextDouble(-50, 50))));
            unread.add(packet);
            slot += packet.slotsByLength() + random.nextInt(3);
        }
        capture.hear(air, (slot + 1) / Slots.PER_SECOND).finish();
        int wrong = capture.frames(Ais.class).size();
        for (Asm read : capture.bodies(Asm.class)) {
            wrong += unread.remove(read.inSlots(null, null, null)) ? 0 : 1;
        }
        return new Sensitivity.Score(1 - (double) unread.size() / bursts, wrong);
    }
}
