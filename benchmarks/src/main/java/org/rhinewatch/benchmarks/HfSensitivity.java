package org.rhinewatch.benchmarks;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.rhinewatch.agent.receiver.Tuning;
import org.rhinewatch.core.frame.Dsc;
import org.rhinewatch.core.frame.Undecoded;
import org.rhinewatch.simulator.signal.Airwaves;
import org.rhinewatch.simulator.signal.HfKeyer;

/** The share of MF/HF calls that are read against Eb/N0, the calls that nobody sent, and the receiver's cost. */
final class HfSensitivity {
    private static final int[] LEVELS_DB = {2, 3, 4, 5, 6, 8, 10, 14, 20, 50};
    private static final int CHANNELS = 6;
    private static final int SOUND_CARD_HZ = 48_000;
    private static final int PATTERN_S = 30;

    private HfSensitivity() {}

    static void print(PrintWriter out, int calls, SplittableRandom random) {
        out.printf(Locale.ROOT, "MF/HF calls read, in per cent of %d, by Eb/N0 in dB%n%n", calls);
        Sensitivity.heading(out, "Path", LEVELS_DB);
        for (HfPath path : HfPath.values()) {
            Sensitivity.curve(out, path.toString(), LEVELS_DB, level -> path.measure(level, calls, random));
        }
    }

    static void printFalse(PrintWriter out, double hours, SplittableRandom random) {
        Capture capture = fromNoise(3_600 * hours, random);
        out.printf(
                Locale.ROOT,
                "%.1f h of noise and static crashes gave %d calls and %d undecoded frames.%n",
                hours,
                capture.frames(Dsc.class).size(),
                capture.frames(Undecoded.class).size());
    }

    static Capture fromNoise(double seconds, SplittableRandom random) {
        Airwaves band = HfPath.band(HfPath.RATE_HZ, random.nextLong());
        Capture capture = HfPath.receiver();
        while (band.seconds() < seconds) {
            float[] audio = HfPath.audio(band, HfPath.RATE_HZ);
            HfPath.addCrashes(audio, random);
            capture.hear(audio);
        }
        return capture.finish();
    }

    /** The whole process is counted, from its start and with its compilers, so this is best run alone. */
    static void printSpeed(PrintWriter out, double minutes, SplittableRandom random) {
        Airwaves band = HfPath.band(SOUND_CARD_HZ, random.nextLong());
        for (int startS = 1; startS < PATTERN_S; startS += 10) {
            band.add(HfPath.emission(startS, 0, 12, HfKeyer.STANDARD.send(HfPath.call(random), List.of())));
        }
        float[] pattern = HfPath.audio(band, PATTERN_S * SOUND_CARD_HZ);
        List<Capture> receivers = Stream.generate(
                        () -> new Capture(new Tuning.HfAudio(List.of(HfPath.FREQUENCY_HZ)), SOUND_CARD_HZ))
                .limit(CHANNELS)
                .toList();
        int seconds = 0;
        for (; seconds < 60 * minutes; seconds += PATTERN_S) {
            receivers.forEach(receiver -> receiver.hear(pattern));
        }
        Duration cpu = ProcessHandle.current().info().totalCpuDuration().orElseThrow();
        out.printf(
                Locale.ROOT,
                "%d channels of audio at 48 kHz, %d s with a call every 10 s: %d calls read, %.1f CPU s, %.1f %% of a core%n",
                CHANNELS,
                seconds,
                receivers.stream()
                        .mapToInt(
                                receiver -> receiver.finish().frames(Dsc.class).size())
                        .sum(),
                cpu.toMillis() / 1e3,
                cpu.toMillis() / 10.0 / seconds);
    }
}
