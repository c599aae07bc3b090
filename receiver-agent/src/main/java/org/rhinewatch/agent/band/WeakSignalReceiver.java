package org.rhinewatch.agent.band;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.dsp.Filters;
import org.rhinewatch.agent.dsp.RowFft;
import org.rhinewatch.agent.dsp.Tape;
import org.rhinewatch.agent.fsk.Burst;
import org.rhinewatch.agent.fsk.FskReceiver;

/**
 * Reads bursts below the FM threshold, where a discriminator gives only clicks. Phase modulation leaves a spectral line
 * at the carrier, and the part of the signal at right angles to that line is the tones, in plain white noise.
 */
final class WeakSignalReceiver {
    private static final int SIZE = 2_048;
    private static final int HOP = SIZE / 2;
    private static final RowFft FFT = new RowFft(SIZE, 1);
    private static final float[] HANN = Filters.hann(SIZE);
    private static final int SEARCH_BINS = 2_600 * SIZE / ChannelSynthesis.RATE_HZ;

    /** Carrier to noise in 25 kHz. Below there is nothing to read; above, the discriminator does better. */
    private static final double WEAKEST = 0.06;

    private static final double STRONGEST = 3;

    /** A line near the last one is more likely the carrier than a stronger one elsewhere. */
    private static final double LOYALTY = 2;

    private static final int IDLE_HOPS_TO_REST = 6;

    private final double originS;
    private final Consumer<Burst> bursts;
    private final Tape reTape = new Tape(2 * SIZE);
    private final Tape imTape = new Tape(2 * SIZE);
    private @Nullable Listening listening;
    private long next = -HOP;

    WeakSignalReceiver(double originS, Consumer<Burst> bursts) {
        this.originS = originS;
        this.bursts = bursts;
    }

    void accept(float[] re, float[] im, int from, int count, Slices slices) {
        reTape.append(re, from, count);
        imTape.append(im, from, count);
        while (next + SIZE <= reTape.end()) {
            hop(slices);
        }
    }

    void finish(Slices slices) {
        while (listening != null && next < reTape.end()) {
            hop(slices);
        }
        rest();
    }

    double settledS() {
        return listening == null ? timeOf(next) - 0.2 : listening.modem.settledS();
    }

    private void hop(Slices slices) {
        long first = next / Slice.SAMPLES;
        long middle = (next + HOP) / Slice.SAMPLES;
        double early = slices.mean(first, middle, Slice::carrierToNoise);
        double late = slices.mean(middle, (next + SIZE) / Slice.SAMPLES, Slice::carrierToNoise);
        boolean weak = !(early > STRONGEST || late > STRONGEST)
                && (early > 2 * WEAKEST || late > 2 * WEAKEST || early + late > 2 * WEAKEST);
        if (weak && listening == null) {
            listening = new Listening(timeOf(next));
        }
        if (listening != null && listening.hop(weak) > IDLE_HOPS_TO_REST) {
            rest();
        }
        next += HOP;
    }

    private void rest() {
        if (listening != null) {
            listening.modem.finish();
            listening = null;
        }
    }

    private double timeOf(long sample) {
        return originS + (double) sample / ChannelSynthesis.RATE_HZ;
    }

    /** All that is needed only while a weak signal is there. */
    private final class Listening {
        private final FskReceiver modem;
        private final Halver halver = new Halver(HOP);
        private final float[] re = new float[SIZE];
        private final float[] im = new float[SIZE];
        private final float[] table = FFT.newTable();
        private final float[] tones = new float[SIZE];
        private int lastLine = Integer.MAX_VALUE / 2;
        private int idleHops;

        Listening(double startS) {
            modem = new FskReceiver(startS, bursts);
        }

        /** @return for how many hops there has been no weak signal */
        int hop(boolean weak) {
            idleHops = weak ? 0 : idleHops + 1;
            if (weak) {
                reTape.read(next, re, SIZE);
                imTape.read(next, im, SIZE);
                limitAndWindow();
                addQuadrature(findLine());
            }
            modem.accept(halver.halve(tones), HOP / 2);
            System.arraycopy(tones, HOP, tones, 0, HOP);
            Arrays.fill(tones, HOP, SIZE, 0);
            return idleHops;
        }

        /** What stands far over the mean power is a click. */
        private void limitAndWindow() {
            float energy = 0;
            for (int i = 0; i < SIZE; i++) {
                energy += re[i] * re[i] + im[i] * im[i];
            }
            float limit = 7 * energy / SIZE;
            for (int i = 0; i < SIZE; i++) {
                float gain = re[i] * re[i] + im[i] * im[i] > limit ? 0 : HANN[i];
                re[i] *= gain;
                im[i] *= gain;
                table[2 * i] = re[i];
                table[2 * i + 1] = im[i];
            }
        }

        /** The carrier in radians a sample. */
        private double findLine() {
            FFT.transform(table);
            int line = 0;
            double strongest = 0;
            for (int bin = -SEARCH_BINS; bin <= SEARCH_BINS; bin++) {
                double power = powerAt(bin) * (Math.abs(bin - lastLine) <= 2 ? LOYALTY : 1);
                if (power > strongest) {
                    strongest = power;
                    line = bin;
                }
            }
            lastLine = line;
            double below = Math.sqrt(powerAt(line - 1));
            double above = Math.sqrt(powerAt(line + 1));
            double between = 2 * (above - below) / (below + 2 * Math.sqrt(powerAt(line)) + above + Double.MIN_NORMAL);
            return 2 * Math.PI * (line + between) / SIZE;
        }

        private double powerAt(int bin) {
            int at = FFT.binAt(bin);
            return (double) table[at] * table[at] + (double) table[at + 1] * table[at + 1];
        }

        private void addQuadrature(double step) {
            double stepRe = Math.cos(step);
            double stepIm = -Math.sin(step);
            double cos = 1;
            double sin = 0;
            double sumRe = 0;
            double sumIm = 0;
            for (int i = 0; i < SIZE; i++) {
                float turned = (float) (re[i] * cos - im[i] * sin);
                im[i] = (float) (re[i] * sin + im[i] * cos);
                re[i] = turned;
                sumRe += re[i];
                sumIm += im[i];
                double following = cos * stepRe - sin * stepIm;
                sin = cos * stepIm + sin * stepRe;
                cos = following;
            }
            double size = Math.hypot(sumRe, sumIm) + Double.MIN_NORMAL;
            float lineRe = (float) (sumRe / size);
            float lineIm = (float) (sumIm / size);
            for (int i = 0; i < SIZE; i++) {
                tones[i] += im[i] * lineRe - re[i] * lineIm;
            }
        }
    }
}
