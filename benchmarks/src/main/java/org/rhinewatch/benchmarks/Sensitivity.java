package org.rhinewatch.benchmarks;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.rhinewatch.core.frame.Atis;
import org.rhinewatch.core.frame.Dsc;
import org.rhinewatch.core.identity.AtisCode;

/** The share of ATIS bursts that are read, against Eb/N0. */
final class Sensitivity {
    private static final int[] AUDIO_LEVELS_DB = {-2, -1, 0, 1, 2, 3, 4, 6, 10};
    private static final int[] CARRIER_LEVELS_DB = {3, 4, 5, 6, 7, 9, 11, 13, 20};

    private Sensitivity() {}

    static void print(PrintWriter out, int bursts, SplittableRandom random) {
        out.printf(Locale.ROOT, "ATIS bursts read, in per cent of %d, by Eb/N0 in dB%n%n", bursts);
        heading(out, "Audio", AUDIO_LEVELS_DB);
        curve(out, "flat", new AtisPath.Audio(0, false), AUDIO_LEVELS_DB, bursts, random);
        for (int slopes : new int[] {-2, -1, 1, 2}) {
            String name = String.format(Locale.ROOT, "%+d dB an octave", 6 * slopes);
            curve(out, name, new AtisPath.Audio(slopes, false), AUDIO_LEVELS_DB, bursts, random);
        }
        curve(out, "clipped, cut short", new AtisPath.Audio(0, true), AUDIO_LEVELS_DB, bursts, random);
        out.println();
        heading(out, "IQ", CARRIER_LEVELS_DB);
        for (double index : new double[] {0.8, 1, 2, 2.2, 2.4}) {
            curve(out, "index " + index, new AtisPath.Carrier(index), CARRIER_LEVELS_DB, bursts, random);
        }
    }

    static Score measure(AtisPath path, double ebN0Db, int bursts, SplittableRandom random) {
        List<AtisCode> sent =
                Stream.generate(() -> Ships.code(random)).limit(bursts).toList();
        Capture capture = path.send(sent, ebN0Db, random);
        Set<Integer> read = new HashSet<>();
        int wrong = capture.frames(Dsc.class).size();
        for (Capture.Heard frame : capture.frames(Atis.class)) {
            int second = (int) frame.startS();
            if (!((Atis) frame.body()).code().equals(sent.get(second)) || !read.add(second)) {
                wrong++;
            }
        }
        return new Score((double) read.size() / bursts, wrong);
    }

    static void heading(PrintWriter out, String title, int[] levelsDb) {
        out.printf("%-20s", title);
        Arrays.stream(levelsDb).forEach(level -> out.printf(Locale.ROOT, "%6d", level));
        out.println("   wrong");
    }

    private static void curve(
            PrintWriter out, String name, AtisPath path, int[] levelsDb, int bursts, SplittableRandom random) {
        curve(out, name, levelsDb, level -> measure(path, level, bursts, random));
    }

    static void curve(PrintWriter out, String name, int[] levelsDb, IntFunction<Score> scores) {
        out.printf("%-20s", name);
        int wrong = 0;
        for (int level : levelsDb) {
            Score score = scores.apply(level);
            wrong += score.wrong();
            out.printf(Locale.ROOT, "%6.1f", 100 * score.share()).flush();
        }
        out.printf(Locale.ROOT, "%8d%n", wrong).flush();
    }

    /** @param wrong codes or calls that were not sent, or were reported twice */
    record Score(double share, int wrong) {}
}
