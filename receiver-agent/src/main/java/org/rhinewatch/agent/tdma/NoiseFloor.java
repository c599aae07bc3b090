package org.rhinewatch.agent.tdma;

import java.util.Arrays;
import org.rhinewatch.agent.dsp.Decibels;

/**
 * The background level of carrier sense (the ASM working draft, §4.3.2.2): the quietest 20 ms of the last minute. One
 * silent slot in that time is enough, so it holds at any load.
 */
final class NoiseFloor {
    static final double THRESHOLD_DB = 10;

    private static final int PERIOD_CELLS = 12;
    private static final int INTERVAL_CELLS = 200 * PERIOD_CELLS;
    private static final int INTERVALS = 15;

    /** The filters before it take so long to fill. */
    private static final int SETTLING_CELLS = 4;

    /** A period of noise alone stays under this multiple of the quietest. */
    private static final double QUIET = 1.5;

    private static final int QUIET_PERIODS_AVERAGED = 2_000;

    /** Keeps a recording without noise from dividing by nothing. */
    private static final double LEAST = 1e-16;

    private final double[] minima = new double[INTERVALS];
    private double background = Double.POSITIVE_INFINITY;
    private double noise = Double.POSITIVE_INFINITY;
    private int quietPeriods;
    private long periods;

    NoiseFloor() {
        Arrays.fill(minima, Double.POSITIVE_INFINITY);
    }

    /** Takes the period that ends with the latest cell. */
    void follow(Cells cells) {
        if (cells.count() < SETTLING_CELLS + PERIOD_CELLS) {
            return;
        }
        int interval = (int) (periods / INTERVAL_CELLS % INTERVALS);
        if (periods++ % INTERVAL_CELLS == 0) {
            minima[interval] = Double.POSITIVE_INFINITY;
            background = Arrays.stream(minima).min().orElseThrow();
        }
        double level = Math.max(LEAST, cells.mean(cells.count() - PERIOD_CELLS, PERIOD_CELLS));
        if (level < minima[interval]) {
            minima[interval] = level;
            background = Math.min(background, level);
        }
        if (level < QUIET * background) {
            boolean moved = noise > QUIET * background || noise < background;
            quietPeriods = moved ? 1 : Math.min(QUIET_PERIODS_AVERAGED, quietPeriods + 1);
            noise = moved ? level : noise + (level - noise) / quietPeriods;
        }
    }

    /** Infinite until a period has passed. */
    double threshold() {
        return background * Decibels.toRatio(THRESHOLD_DB);
    }

    /** The mean of the quiet periods, which is up to a decibel over the quietest. Infinite until one has passed. */
    double noise() {
        return noise;
    }
}
