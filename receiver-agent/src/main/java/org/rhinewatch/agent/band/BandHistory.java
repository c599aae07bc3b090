package org.rhinewatch.agent.band;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The last seconds of the whole band, block by block, so that a transmission's edges can be held against all else. */
final class BandHistory {
    private static final double KEPT_S = 8;

    /** A weaker bin is kept for the tick as a whole. */
    private static final double STRONG = 4;

    private static final double STATION_REACH_HZ = 12_000;

    private final Bins bins;
    private final NoiseProbes probes;
    private final Moment[] ring;
    private double originS;
    private long ticks;

    /** A signal that stands out in the spectrum, wherever it lies. */
    record Peak(Bins.Window window, double power) {}

    private static final class Moment {
        final float[] power;
        final float[] @Nullable [] byBlock;
        float @Nullable [] noise;
        double floor;

        Moment(int bins) {
            power = new float[bins];
            byBlock = new float[bins][];
        }
    }

    BandHistory(Bins bins) {
        this.bins = bins;
        probes = new NoiseProbes(bins);
        ring = new Moment[(int) (KEPT_S / bins.tickS())];
        Arrays.setAll(ring, any -> new Moment(bins.count()));
    }

    void begin(double startS) {
        // The bank's filter delays a frame by half its length.
        originS = startS - (Bins.FILTER_FRAMES - 1) / 2.0 * bins.frameS();
        ticks = 0;
    }

    /** @param watched whether a carrier is on or has just been, without which the noise is not worth measuring */
    void add(Tick tick, Spectrum spectrum, boolean watched) {
        Moment moment = ring[(int) (ticks++ % ring.length)];
        System.arraycopy(tick.power, 0, moment.power, 0, moment.power.length);
        moment.floor = spectrum.floor(0);
        moment.noise = watched ? probes.measure(tick) : null;
        double strong = STRONG * moment.floor;
        for (int i = 0; i < moment.power.length; i++) {
            moment.byBlock[i] = watched && moment.power[i] > strong ? tick.powerByBlock(i + bins.lowest()) : null;
        }
    }

    double blockS() {
        return bins.tickS() / Bins.TICK_BLOCKS;
    }

    long blockAt(double timeS) {
        return (long) Math.floor((timeS - originS) / blockS());
    }

    double startOf(long block) {
        return originS + block * blockS();
    }

    double endS() {
        return startOf(ticks * Bins.TICK_BLOCKS);
    }

    boolean holds(double fromS, double toS) {
        return blockAt(fromS) >= Math.max(0, ticks - ring.length) * Bins.TICK_BLOCKS && toS < endS();
    }

    double power(Bins.Window window, long block) {
        Moment moment = momentOf(block);
        double sum = 0;
        for (int i = 0; i < window.weights().length; i++) {
            int bin = window.first() + i - bins.lowest();
            float[] blocks = moment.byBlock[bin];
            sum += window.weights()[i]
                    * window.weights()[i]
                    * (blocks == null ? moment.power[bin] : blocks[(int) (block % Bins.TICK_BLOCKS)]);
        }
        return sum;
    }

    DoubleStream powers(Bins.Window window, double fromS, double toS) {
        return LongStream.rangeClosed(blockAt(fromS), blockAt(toS)).mapToDouble(block -> power(window, block));
    }

    /** In one bin. */
    double noiseAt(double timeS) {
        Moment moment = momentOf(blockAt(timeS));
        return moment.noise == null ? moment.floor : NoiseProbes.level(moment.noise);
    }

    /** Empty where the band has too little beside that frequency to tell. */
    Optional<NoiseProbes.Change> noiseChange(double atS, double besideHz) {
        return probes.change(noiseBeside(atS, -1), noiseBeside(atS, 1), besideHz);
    }

    /** Those of at least that power, other than what lies at that frequency. */
    List<Peak> peaksAt(double timeS, double leastPower, double besideHz) {
        long block = blockAt(timeS);
        float[] power = momentOf(block).power;
        int reach = (int) (STATION_REACH_HZ / bins.widthHz());
        List<Peak> peaks = new ArrayList<>();
        for (int i = 0; i < power.length; i++) {
            boolean highest = power[i] * 2 * reach >= leastPower / Bins.TICK_BLOCKS;
            for (int near = Math.max(0, i - reach); highest && near <= Math.min(power.length - 1, i + reach); near++) {
                highest = power[near] <= power[i];
            }
            if (highest) {
                double hertz =
                        bins.centroidHz(bins.window((i + bins.lowest()) * bins.widthHz(), STATION_REACH_HZ), power, 0);
                Bins.Window window = bins.window(hertz, Bins.CHANNEL_REACH_HZ);
                if (Math.abs(hertz - besideHz) > STATION_REACH_HZ && power(window, block) >= leastPower) {
                    peaks.add(new Peak(window, power(window, block)));
                }
            }
        }
        return peaks;
    }

    private List<float[]> noiseBeside(double atS, int side) {
        List<float[]> measured = new ArrayList<>();
        for (int away = 1; away <= NoiseProbes.TICKS_COMPARED; away++) {
            float[] noise = momentOf(blockAt(atS) + (long) side * away * Bins.TICK_BLOCKS).noise;
            if (noise != null) {
                measured.add(noise);
            }
        }
        return measured;
    }

    private Moment momentOf(long block) {
        return ring[(int) (block / Bins.TICK_BLOCKS % ring.length)];
    }
}
