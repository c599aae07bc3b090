package org.rhinewatch.agent.asm;

import org.rhinewatch.agent.tdma.Baseband;
import org.rhinewatch.core.asm.Symbols;

/** The known symbols with which a burst begins. */
final class Known {
    private final float[] re;
    private final float[] im;

    /**
     * How well received symbols fit.
     *
     * @param turn the carrier's advance in a symbol, in radians
     * @param phase the carrier's at the first symbol
     * @param power that of the part which fits
     * @param share that part of all the power, 0 to 1
     */
    record Fit(double turn, double phase, double power, double share) {
        double residue() {
            return power / share - power;
        }
    }

    Known(byte[] bits) {
        int[] eighths = Symbols.eighths(bits);
        re = new float[eighths.length];
        im = new float[eighths.length];
        for (int k = 0; k < eighths.length; k++) {
            re[k] = (float) Math.cos(Math.PI / 4 * eighths[k]);
            im[k] = (float) Math.sin(Math.PI / 4 * eighths[k]);
        }
    }

    int length() {
        return re.length;
    }

    float re(int symbol) {
        return re[symbol];
    }

    float im(int symbol) {
        return im[symbol];
    }

    /** The best fit with a turn within {@code reach} of the given one. Symbols lie {@code step} apart from {@code at} on. */
    Fit fit(Baseband outputs, int at, int step, double turn, double reach) {
        double spacing = 1.0 / length();
        Fit best = fitAt(outputs, at, step, turn);
        for (int i = 1; i * spacing <= reach; i++) {
            best = better(best, fitAt(outputs, at, step, turn - i * spacing));
            best = better(best, fitAt(outputs, at, step, turn + i * spacing));
        }
        double shift = peak(
                fitAt(outputs, at, step, best.turn - spacing).power,
                best.power,
                fitAt(outputs, at, step, best.turn + spacing).power);
        return fitAt(outputs, at, step, best.turn + shift * spacing);
    }

    /** Where the parabola through three evenly spaced values peaks, from -1 to 1. */
    static double peak(double before, double middle, double after) {
        double bend = 2 * middle - before - after;
        return bend > 0 ? Math.max(-1, Math.min(1, (after - before) / (2 * bend))) : 0;
    }

    private static Fit better(Fit one, Fit other) {
        return other.power > one.power ? other : one;
    }

    private Fit fitAt(Baseband outputs, int at, int step, double turn) {
        double cos = Math.cos(turn);
        double sin = Math.sin(turn);
        double sumRe = 0;
        double sumIm = 0;
        double energy = Double.MIN_NORMAL;
        // Horner's rule, from the last symbol back, takes the carrier out without a sine for each.
        for (int k = length() - 1; k >= 0; k--) {
            float x = outputs.re()[at + k * step];
            float y = outputs.im()[at + k * step];
            double nextRe = sumRe * cos + sumIm * sin + x * re[k] + y * im[k];
            sumIm = sumIm * cos - sumRe * sin + y * re[k] - x * im[k];
            sumRe = nextRe;
            energy += x * x + y * y;
        }
        double power = (sumRe * sumRe + sumIm * sumIm) / (length() * length());
        return new Fit(turn, Math.atan2(sumIm, sumRe), power, power * length() / energy);
    }
}
