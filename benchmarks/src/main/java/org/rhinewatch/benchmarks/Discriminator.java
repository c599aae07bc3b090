package org.rhinewatch.benchmarks;

import org.rhinewatch.agent.dsp.Filters;
import org.rhinewatch.simulator.signal.Airwaves;

/** A radio's discriminator tap on a sound card: a channel filter, the steps of the phase, and a coupling capacitor. */
final class Discriminator {
    private static final int TAPS = 32;
    private static final double CHANNEL_REACH_HZ = 7_500;
    private static final double COUPLING_HZ = 20;
    private static final double GAIN = 0.25;

    private final double rateHz;
    private final float[] filter;
    private final float[] history = new float[2 * TAPS];
    private double lastAngle;
    private double offset;

    Discriminator(double rateHz) {
        this.rateHz = rateHz;
        filter = Filters.lowPass(TAPS, CHANNEL_REACH_HZ / rateHz, TAPS / 2.0);
    }

    /** @param air centred on the channel */
    float[] listen(Airwaves air, double untilS) {
        float[] audio = new float[(int) ((untilS - air.seconds()) * rateHz)];
        float[] iq = new float[2 * (audio.length + TAPS)];
        air.render(iq, audio.length);
        System.arraycopy(iq, 0, iq, history.length, 2 * audio.length);
        System.arraycopy(history, 0, iq, 0, history.length);
        System.arraycopy(iq, 2 * audio.length, history, 0, history.length);
        for (int i = 0; i < audio.length; i++) {
            float re = 0;
            float im = 0;
            for (int tap = 0; tap < TAPS; tap++) {
                re += filter[tap] * iq[2 * (i + tap)];
                im += filter[tap] * iq[2 * (i + tap) + 1];
            }
            double angle = Math.atan2(im, re);
            double step = angle - lastAngle - 2 * Math.PI * Math.rint((angle - lastAngle) / (2 * Math.PI));
            lastAngle = angle;
            offset += 2 * Math.PI * COUPLING_HZ / rateHz * (step - offset);
            audio[i] = (float) (GAIN * (step - offset));
        }
        return audio;
    }
}
