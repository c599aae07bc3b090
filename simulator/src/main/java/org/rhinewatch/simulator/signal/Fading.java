package org.rhinewatch.simulator.signal;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;

/** Ways in which a path changes a carrier's amplitude, by the seconds since the transmission's start. */
public final class Fading {
    private static final int ECHOES = 8;

    private Fading() {}

    /**
     * A direct path with echoes from banks and bridges (Rice), of mean power 1.
     *
     * @param directOverEchoes their power ratio
     * @param dopplerHz about 2 for a barge
     */
    public static DoubleUnaryOperator echoes(double directOverEchoes, double dopplerHz, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] shiftsHz = random.doubles(ECHOES, 0, Math.PI)
                .map(angle -> dopplerHz * Math.cos(angle))
                .toArray();
        double[] phases = random.doubles(ECHOES, 0, 2 * Math.PI).toArray();
        return seconds -> {
            double re = Math.sqrt(directOverEchoes * ECHOES);
            double im = 0;
            for (int echo = 0; echo < ECHOES; echo++) {
                re += Math.cos(2 * Math.PI * shiftsHz[echo] * seconds + phases[echo]);
                im += Math.sin(2 * Math.PI * shiftsHz[echo] * seconds + phases[echo]);
            }
            return Math.sqrt((re * re + im * im) / ECHOES / (1 + directOverEchoes));
        };
    }

    /** The carrier is gone for a while, as under a bridge, with slopes of the given length on either side. */
    public static DoubleUnaryOperator gap(double fromS, double lengthS, double slopeS) {
        return seconds -> {
            double outsideS = Math.max(fromS - seconds, seconds - fromS - lengthS);
            return outsideS <= 0 ? 0 : Math.pow(Math.min(1, outsideS / slopeS), 2);
        };
    }
}
