package org.rhinewatch.agent.band;

import java.util.Arrays;

/**
 * The band's power over the last few ticks, and its noise floor. The floor is read across frequency from the quiet
 * bins, so it is there at once, follows the tuner's gain and is not fooled by a carrier that never ends.
 */
final class Spectrum {
    static final int TICKS = 3;

    private static final int REGION_BINS = 64;
    private static final double QUIET_QUANTILE = 0.25;

    /** A bin of noise alone stays under this multiple of that quantile. */
    private static final double QUIET_LIMIT = 1.35;

    /** Keeps a recording without noise from dividing by nothing. */
    private static final double LEAST_FLOOR = 1e-16;

    private static final double DYNAMIC_RANGE = 1e-9;

    private static final int NARROW_BINS = 16;
    private static final double NARROW_RISE = 1.15;

    private final Bins bins;
    private final float[][] recent;
    private final float[] power;
    private final int regionBins;
    private final double[] floors;
    private final float[] sorted;
    private long ticks;
    private double total;

    Spectrum(Bins bins) {
        this.bins = bins;
        recent = new float[TICKS][bins.count()];
        power = new float[bins.count()];
        regionBins = Math.min(REGION_BINS, bins.count());
        floors = new double[bins.count() / regionBins];
        sorted = new float[regionBins];
    }

    /** @param carrierOn whether any channel holds a carrier */
    void add(Tick tick, boolean carrierOn) {
        System.arraycopy(tick.power, 0, recent[(int) (ticks++ % TICKS)], 0, power.length);
        float share = 1f / Math.min(ticks, TICKS);
        Arrays.fill(power, 0);
        for (float[] one : recent) {
            for (int i = 0; i < power.length; i++) {
                power[i] += share * one[i];
            }
        }
        total = 0;
        for (float bin : tick.power) {
            total += bin;
        }
        for (int region = 0; region < floors.length; region++) {
            if (ticks <= TICKS || (ticks + region) % TICKS == 0) {
                double level = Math.max(quietLevel(region * regionBins), Math.max(LEAST_FLOOR, DYNAMIC_RANGE * total));
                floors[region] = followed(floors[region], level, carrierOn);
            }
        }
    }

    /** One station can fill a narrow band, so there a sudden rise is not believed. */
    private double followed(double floor, double level, boolean carrierOn) {
        if (bins.count() > NARROW_BINS || level < QUIET_LIMIT * floor || floor <= LEAST_FLOOR) {
            return level;
        }
        return carrierOn ? floor : NARROW_RISE * floor;
    }

    /** Of each bin, from the lowest. */
    float[] power() {
        return power;
    }

    /** Of the whole band in the latest tick. */
    double totalPower() {
        return total;
    }

    /** The noise in one bin. */
    double floor(int bin) {
        return floors[(bin - bins.lowest()) / regionBins];
    }

    double floorAt(double offsetHz) {
        return floor(Math.max(bins.lowest(), Math.min(bins.highest(), (int) Math.round(offsetHz / bins.widthHz()))));
    }

    double centroidHz(Bins.Window window, double noisePerBin) {
        return bins.centroidHz(window, power, noisePerBin);
    }

    private double quietLevel(int first) {
        System.arraycopy(power, first, sorted, 0, regionBins);
        Arrays.sort(sorted);
        double limit = QUIET_LIMIT * sorted[(int) (QUIET_QUANTILE * regionBins)];
        double sum = 0;
        int quiet = 0;
        while (quiet < regionBins && sorted[quiet] <= limit) {
            sum += sorted[quiet++];
        }
        return sum / quiet;
    }
}
