package org.rhinewatch.agent.band;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rhinewatch.agent.dsp.Median;

/**
 * Measures the band's noise to a few tenths of a decibel, in some bins spread over it. Clicks are left out, and each
 * bin is compared with itself, so that neither an ignition nor the slope of the band looks like a change of gain.
 */
final class NoiseProbes {
    static final int TICKS_COMPARED = 4;

    private static final int MOST = 48;
    private static final int FEWEST = 4;
    private static final double INNER_SHARE = 0.9;
    private static final double OWN_REACH_HZ = 10_000;

    /** A frame with so much more power than the median one holds a click, which rings for a few frames. */
    private static final double CLICK = 1.8;

    private static final int RINGING_FRAMES = 2;

    /** A bin this far over the median one holds a station. */
    private static final double OCCUPIED = 3;

    /** Of the median of the bins' logarithmic ratios, times the root of their number. */
    private static final double SCATTER = 1.25 * Math.sqrt(2 / (TICKS_COMPARED * Bins.TICK_FRAMES / 2.0));

    private final Bins bins;
    private final int[] probed;
    private final float[][] powers;
    private final float[] byFrame = new float[Bins.TICK_FRAMES];
    private final float[] kept = new float[Bins.TICK_FRAMES];

    /** The noise after a moment over that before it, with the standard error of its logarithm. */
    record Change(double ratio, double scatter) {}

    NoiseProbes(Bins bins) {
        this.bins = bins;
        int reach = (int) (INNER_SHARE * bins.highest());
        probed = IntStream.range(0, MOST)
                .map(probe -> -reach + 2 * reach * probe / (MOST - 1))
                .filter(bin -> bin != 0)
                .distinct()
                .toArray();
        powers = new float[probed.length][Bins.TICK_FRAMES];
    }

    /** Of one bin, from what {@link #measure} gave. */
    static double level(float[] noise) {
        return Median.of(IntStream.range(0, noise.length).mapToDouble(probe -> noise[probe]));
    }

    float[] measure(Tick tick) {
        Arrays.fill(byFrame, 0);
        for (int probe = 0; probe < probed.length; probe++) {
            int row = tick.rowAt(probed[probe]);
            float[] power = powers[probe];
            // So that a station weighs no more than noise.
            float scale = 1 / (tick.power(probed[probe]) + Float.MIN_NORMAL);
            for (int block = 0; block < Bins.TICK_BLOCKS; block++) {
                float[] samples = tick.blocks[block];
                for (int i = 0; i < Bins.BLOCK_FRAMES; i++) {
                    float re = samples[row + i];
                    float im = samples[row + Bins.BLOCK_FRAMES + i];
                    power[block * Bins.BLOCK_FRAMES + i] = re * re + im * im;
                }
            }
            for (int frame = 0; frame < byFrame.length; frame++) {
                byFrame[frame] += scale * power[frame];
            }
        }
        int count = keepFramesWithoutClicks();
        float[] noise = new float[probed.length];
        for (int probe = 0; probe < probed.length; probe++) {
            float sum = 0;
            for (int frame = 0; frame < kept.length; frame++) {
                sum += kept[frame] * powers[probe][frame];
            }
            noise[probe] = count == 0 ? tick.power(probed[probe]) : sum / count;
        }
        return noise;
    }

    Optional<Change> change(List<float[]> before, List<float[]> after, double besideHz) {
        if (before.size() < TICKS_COMPARED || after.size() < TICKS_COMPARED || probed.length < FEWEST) {
            return Optional.empty();
        }
        double[] earlier = mean(before);
        double[] later = mean(after);
        double busyEarlier = OCCUPIED * Median.of(Arrays.stream(earlier));
        double busyLater = OCCUPIED * Median.of(Arrays.stream(later));
        double[] ratios = IntStream.range(0, probed.length)
                .filter(probe -> Math.abs(probed[probe] * bins.widthHz() - besideHz) > OWN_REACH_HZ
                        && earlier[probe] <= busyEarlier
                        && later[probe] <= busyLater)
                .mapToDouble(probe -> later[probe] / earlier[probe])
                .toArray();
        return ratios.length < FEWEST
                ? Optional.empty()
                : Optional.of(new Change(Median.of(Arrays.stream(ratios)), SCATTER / Math.sqrt(ratios.length)));
    }

    private int keepFramesWithoutClicks() {
        float[] sorted = byFrame.clone();
        Arrays.sort(sorted);
        // With few probes, noise alone scatters more.
        double limit = sorted[sorted.length / 2] * Math.max(CLICK, 1 + 5 / Math.sqrt(probed.length));
        Arrays.fill(kept, 1);
        for (int frame = 0; frame < kept.length; frame++) {
            if (byFrame[frame] > limit) {
                Arrays.fill(
                        kept,
                        Math.max(0, frame - RINGING_FRAMES),
                        Math.min(kept.length, frame + RINGING_FRAMES + 1),
                        0);
            }
        }
        int count = 0;
        for (float one : kept) {
            count += (int) one;
        }
        return count;
    }

    private double[] mean(List<float[]> ticks) {
        return IntStream.range(0, probed.length)
                .mapToDouble(probe ->
                        ticks.stream().mapToDouble(noise -> noise[probe]).sum() / ticks.size())
                .toArray();
    }
}
