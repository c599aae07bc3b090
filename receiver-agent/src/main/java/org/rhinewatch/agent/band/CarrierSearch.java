package org.rhinewatch.agent.band;

import java.util.Optional;
import org.rhinewatch.agent.dsp.RowFft;

/** Finds the carrier of a phase-modulated signal in the spectrum of one windowed block. */
final class CarrierSearch {
    static final int SIZE = 2_048;

    private static final RowFft FFT = new RowFft(SIZE, 1);
    private static final int REACH = bins(2_600);
    private static final int NEAR_SIDEBAND = bins(1_100);
    private static final int FAR_SIDEBAND = bins(2_300);
    private static final int CENTRE = REACH + FAR_SIDEBAND + bins(400);
    private static final int SYMMETRY_REACH = bins(300);

    /** Over the mean power of a bin: a line so strong needs no second opinion. */
    private static final double PLAIN_LINE = 25;

    /** Over what noise gives on average: the best of a hundred tries with noise stays under it. */
    private static final double PLAIN_SYMMETRY = 18;

    /** A line near the last one is more likely the carrier than a stronger one elsewhere. */
    private static final double LOYALTY = 2;

    private final float[] table = FFT.newTable();
    private final float[] re = new float[2 * CENTRE + 1];
    private final float[] im = new float[re.length];

    /** The power of all bins before each. */
    private final double[] powerBefore = new double[re.length + 1];

    private int lastLine = -SIZE;

    Carrier find(float[] blockRe, float[] blockIm) {
        for (int i = 0; i < SIZE; i++) {
            table[FFT.sampleAt(i)] = blockRe[i];
            table[FFT.sampleAt(i) + 1] = blockIm[i];
        }
        FFT.transform(table);
        for (int i = 0; i < re.length; i++) {
            re[i] = table[FFT.binAt(i - CENTRE)];
            im[i] = table[FFT.binAt(i - CENTRE) + 1];
            powerBefore[i + 1] = powerBefore[i] + power(i);
        }
        int line = strongestLine();
        boolean plain = power(line) > PLAIN_LINE * powerBefore[re.length] / re.length;
        return plain ? atLine(line) : betweenSidebands().orElseGet(() -> atLine(line));
    }

    private int strongestLine() {
        int line = CENTRE;
        double strongest = 0;
        for (int i = CENTRE - REACH; i <= CENTRE + REACH; i++) {
            double power = power(i) * (Math.abs(i - lastLine) <= 2 ? LOYALTY : 1);
            if (power > strongest) {
                strongest = power;
                line = i;
            }
        }
        lastLine = line;
        return line;
    }

    private Carrier atLine(int line) {
        double below = Math.sqrt(power(line - 1));
        double above = Math.sqrt(power(line + 1));
        double between = 2 * (above - below) / (below + 2 * Math.sqrt(power(line)) + above + Double.MIN_NORMAL);
        // A line between two bins has turned by that much more in the middle of the window.
        return new Carrier(
                2 * Math.PI * (line - CENTRE + between) / SIZE, Math.atan2(im[line], re[line]) - Math.PI * between);
    }

    /**
     * Near an index of 2.4 the carrier's own line vanishes. The tones' two sidebands still mirror each other about it,
     * so the products of opposite bins add up there, to twice the tones' phase.
     */
    private Optional<Carrier> betweenSidebands() {
        int guess = fullestSidebands();
        Optional<Carrier> best = Optional.empty();
        double strongest = PLAIN_SYMMETRY * sideband(guess, -1) * sideband(guess, 1) / (FAR_SIDEBAND - NEAR_SIDEBAND);
        for (int twice = 2 * (guess - SYMMETRY_REACH); twice <= 2 * (guess + SYMMETRY_REACH); twice++) {
            double sumRe = 0;
            double sumIm = 0;
            for (int upper = twice / 2 + NEAR_SIDEBAND; upper < twice / 2 + FAR_SIDEBAND; upper++) {
                sumRe += re[upper] * re[twice - upper] - im[upper] * im[twice - upper];
                sumIm += re[upper] * im[twice - upper] + im[upper] * re[twice - upper];
            }
            if (sumRe * sumRe + sumIm * sumIm > strongest) {
                strongest = sumRe * sumRe + sumIm * sumIm;
                best = Optional.of(
                        new Carrier(Math.PI * (twice - 2 * CENTRE) / SIZE, (Math.atan2(sumIm, sumRe) - Math.PI) / 2));
            }
        }
        return best;
    }

    private int fullestSidebands() {
        int best = CENTRE;
        double fullest = 0;
        for (int i = CENTRE - REACH; i <= CENTRE + REACH; i++) {
            // Between the sidebands lies only noise.
            double power = Math.min(sideband(i, -1), sideband(i, 1))
                    - (powerBefore[i + NEAR_SIDEBAND / 2] - powerBefore[i - NEAR_SIDEBAND / 2]) / 2;
            if (power > fullest) {
                fullest = power;
                best = i;
            }
        }
        return best;
    }

    private double sideband(int centre, int side) {
        return Math.abs(powerBefore[centre + side * FAR_SIDEBAND] - powerBefore[centre + side * NEAR_SIDEBAND]);
    }

    private double power(int i) {
        return (double) re[i] * re[i] + (double) im[i] * im[i];
    }

    private static int bins(int hertz) {
        return hertz * SIZE / ChannelSynthesis.RATE_HZ;
    }

    /** In radians; the phase is that at the block's start, and may be half a turn out. */
    record Carrier(double step, double phase) {}
}
