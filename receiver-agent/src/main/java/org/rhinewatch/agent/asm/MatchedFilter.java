package org.rhinewatch.agent.asm;

import org.rhinewatch.agent.tdma.Baseband;
import org.rhinewatch.core.asm.Symbols;

/** A stretch of samples, shifted by a carrier and read through the root-raised-cosine filter at any instant. */
final class MatchedFilter {
    static final int SAMPLES_PER_SYMBOL = Baseband.RATE_HZ / Symbols.PER_SECOND;

    private static final int REACH = 5 * SAMPLES_PER_SYMBOL;
    private static final int PHASES = 16;
    private static final float[][] TAPS = taps();

    private final int first;
    private final float[] re;
    private final float[] im;
    private float outRe;
    private float outIm;

    /** Serves the instants from {@code from} up to {@code to}; others read as zero. */
    MatchedFilter(Baseband samples, int from, int to, double offsetHz) {
        first = Math.max(0, from - REACH);
        re = new float[Math.max(0, Math.min(samples.re().length, to + REACH + 1) - first)];
        im = new float[re.length];
        double stepRe = Math.cos(2 * Math.PI * offsetHz / Baseband.RATE_HZ);
        double stepIm = -Math.sin(2 * Math.PI * offsetHz / Baseband.RATE_HZ);
        double turnRe = 1;
        double turnIm = 0;
        for (int i = 0; i < re.length; i++) {
            re[i] = (float) (samples.re()[first + i] * turnRe - samples.im()[first + i] * turnIm);
            im[i] = (float) (samples.re()[first + i] * turnIm + samples.im()[first + i] * turnRe);
            double nextRe = turnRe * stepRe - turnIm * stepIm;
            turnIm = turnRe * stepIm + turnIm * stepRe;
            turnRe = nextRe;
        }
    }

    /** Leaves the output at that instant in {@link #re} and {@link #im}. A symbol's amplitude is that of its burst. */
    void read(double instant) {
        long fine = Math.round(instant * PHASES);
        long start = Math.floorDiv(fine, PHASES) - REACH - first;
        float[] taps = TAPS[Math.floorMod(fine, PHASES)];
        float sumRe = 0;
        float sumIm = 0;
        if (start >= 0 && start + taps.length <= re.length) {
            for (int tap = 0, i = (int) start; tap < taps.length; tap++, i++) {
                sumRe += taps[tap] * re[i];
                sumIm += taps[tap] * im[i];
            }
        }
        outRe = sumRe;
        outIm = sumIm;
    }

    float re() {
        return outRe;
    }

    float im() {
        return outIm;
    }

    /** The outputs at so many whole samples, or at every symbol's. */
    Baseband run(double from, int step, int count) {
        Baseband outputs = new Baseband(new float[count], new float[count]);
        for (int i = 0; i < count; i++) {
            read(from + i * step);
            outputs.re()[i] = outRe;
            outputs.im()[i] = outIm;
        }
        return outputs;
    }

    private static float[][] taps() {
        float[][] taps = new float[PHASES][2 * REACH + 1];
        for (int phase = 0; phase < PHASES; phase++) {
            for (int tap = 0; tap <= 2 * REACH; tap++) {
                double time = (tap - REACH - (double) phase / PHASES) / SAMPLES_PER_SYMBOL;
                taps[phase][tap] = (float) (Symbols.pulse(time) / SAMPLES_PER_SYMBOL);
            }
        }
        return taps;
    }
}
