package org.rhinewatch.benchmarks;

import java.util.Locale;
import java.util.SplittableRandom;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.simulator.signal.Keyer;

/** Random transmitters within the tolerances of the standard. */
public final class Ships {
    private static final int[] MIDS = {205, 211, 227, 244, 253, 269};

    private Ships() {}

    public static AtisCode code(SplittableRandom random) {
        return new AtisCode(String.format(
                Locale.ROOT,
                "9%d%02d%04d",
                MIDS[random.nextInt(MIDS.length)],
                random.nextInt(1, 27),
                random.nextInt(10_000)));
    }

    /** Each tone up to 10 Hz off; half of them send no dot pattern. */
    public static Keyer keyer(double index, SplittableRandom random) {
        return new Keyer(
                index,
                random.nextBoolean() ? 20 : 0,
                1300 + random.nextDouble(-10, 10),
                2100 + random.nextDouble(-10, 10),
                1200);
    }
}
