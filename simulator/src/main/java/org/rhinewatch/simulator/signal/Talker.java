package org.rhinewatch.simulator.signal;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Speech-like sound: a gliding buzz or a hiss through three formants, in syllables with pauses between words. */
final class Talker {
    private static final double USUAL_DEVIATION_HZ = 1_400;
    private static final double PEAK_DEVIATION_HZ = 5_000;
    private static final int SPLATTER_FILTER_POLES = 6;
    private static final double SPLATTER_FILTER = 0.55;
    private static final double PHASE_LEAK = 0.98;
    private static final double[][] FORMANT_RANGES_HZ = {{350, 850}, {900, 2100}, {2200, 2900}};

    private final SplittableRandom random;
    private final double pitchHz;

    Talker(long seed) {
        random = new SplittableRandom(seed);
        pitchHz = random.nextDouble(90, 240);
    }

    float[] speak(int samples) {
        float[] sound = new float[samples];
        int at = 0;
        for (int syllable = 0; samples - at > samples(0.08); syllable++) {
            int length = Math.min(samples - at, samples(random.nextDouble(0.12, 0.3)));
            boolean voiced = syllable < 2 || random.nextDouble() < 0.8;
            System.arraycopy(syllable(length, voiced), 0, sound, at, length);
            boolean wordEnds = syllable > 0 && random.nextDouble() < 0.3;
            at += length + (wordEnds ? samples(random.nextDouble(0.05, 0.5)) : 0);
        }
        return sound;
    }

    private float[] syllable(int length, boolean voiced) {
        Resonator[] formants = Arrays.stream(FORMANT_RANGES_HZ)
                .map(range -> new Resonator(random.nextDouble(range[0], range[1]), voiced ? 150 : 400))
                .toArray(Resonator[]::new);
        double startHz = pitchHz * random.nextDouble(0.85, 1.15);
        double glideHz = startHz * random.nextDouble(-0.2, 0.2);
        double[] slope = new double[length];
        double cycle = 0;
        double energy = 0;
        for (int i = 0; i < length; i++) {
            cycle += (startHz + glideHz * i / length) / Modulation.RATE_HZ;
            double source = voiced ? Math.floor(cycle) : random.nextDouble(-1, 1);
            cycle -= Math.floor(cycle);
            double progress = (double) i / length;
            slope[i] = progress
                    * (1 - progress)
                    * (formants[0].next(source) + formants[1].next(source) + 0.7 * formants[2].next(source));
            energy += slope[i] * slope[i];
        }
        double deviationHz = USUAL_DEVIATION_HZ * random.nextDouble(0.6, 1.2) * (voiced ? 1 : 0.5);
        return transmitted(slope, deviationHz / Math.sqrt(energy / length));
    }

    /** As in a transmitter: the deviation is limited, what that adds over the speech band is cut, and the rest is phase. */
    private static float[] transmitted(double[] slope, double hertzPerUnit) {
        float[] phase = new float[slope.length];
        double[] smoothed = new double[SPLATTER_FILTER_POLES];
        double radians = 0;
        for (int i = 0; i < phase.length; i++) {
            double hertz = Math.max(-PEAK_DEVIATION_HZ, Math.min(PEAK_DEVIATION_HZ, slope[i] * hertzPerUnit));
            for (int pole = 0; pole < smoothed.length; pole++) {
                smoothed[pole] += SPLATTER_FILTER * (hertz - smoothed[pole]);
                hertz = smoothed[pole];
            }
            radians = PHASE_LEAK * radians + 2 * Math.PI * hertz / Modulation.RATE_HZ;
            phase[i] = (float) radians;
        }
        return phase;
    }

    private static int samples(double seconds) {
        return (int) (seconds * Modulation.RATE_HZ);
    }

    /** A two-pole band-pass with a gain of about 1 at its centre. */
    private static final class Resonator {
        private final double feedback;
        private final double damping;
        private double last;
        private double beforeLast;

        Resonator(double centreHz, double widthHz) {
            double radius = Math.exp(-Math.PI * widthHz / Modulation.RATE_HZ);
            feedback = 2 * radius * Math.cos(2 * Math.PI * centreHz / Modulation.RATE_HZ);
            damping = radius * radius;
        }

        double next(double input) {
            double state = input + feedback * last - damping * beforeLast;
            double output = (state - beforeLast) * (1 - damping) / 2;
            beforeLast = last;
            last = state;
            return output;
        }
    }
}
