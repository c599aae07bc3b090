package org.rhinewatch.simulator.signal;

import java.util.SplittableRandom;

/** What a cheap dongle adds to IQ samples: a mirror image, a centre spike, eight bits, and a ship's ignition nearby. */
public final class CheapTuner {
    private static final float GAIN_ERROR = 0.03f;
    private static final float PHASE_ERROR = 0.02f;
    private static final float SPIKE = 0.015f;
    private static final double CLICKS_A_SECOND = 30;
    private static final double CLICK_S = 5e-6;

    private final double rateHz;
    private final SplittableRandom random;
    private long untilClick;

    public CheapTuner(double rateHz, long seed) {
        this.rateHz = rateHz;
        this.random = new SplittableRandom(seed);
    }

    /** The byte of the format cu8. */
    public static int quantise(float value) {
        return Math.max(0, Math.min(255, Math.round(value * 127.5f + 127.5f)));
    }

    public void spoil(float[] iq, int samples) {
        for (int i = 0; i < 2 * samples; i += 2) {
            float re = iq[i] + SPIKE;
            float im = (1 + GAIN_ERROR) * iq[i + 1] + PHASE_ERROR * iq[i] - SPIKE / 2;
            if (--untilClick < 0) {
                re += (float) random.nextDouble(-0.6, 0.6);
                im += (float) random.nextDouble(-0.6, 0.6);
                untilClick = -untilClick < CLICK_S * rateHz
                        ? untilClick
                        : (long) (random.nextExponential() * rateHz / CLICKS_A_SECOND);
            }
            iq[i] = quantise(re) / 127.5f - 1;
            iq[i + 1] = quantise(im) / 127.5f - 1;
        }
    }
}
