package org.rhinewatch.simulator.signal;

import java.util.SplittableRandom;
import org.rhinewatch.agent.dsp.Filters;

/** A plain FM receiver for one channel: filter, discriminator, de-emphasis and a squelch that closes late. */
public final class MarineRadio {
    public static final int RATE_HZ = 48_000;

    private static final float[] CHANNEL_FILTER = Filters.lowPass(41, 7_500.0 / RATE_HZ, 20);
    private static final double DE_EMPHASIS = Math.exp(-2 * Math.PI * 300 / RATE_HZ);
    private static final double VOLUME = 0.08;
    private static final double SOUND_CARD_NOISE = 1e-4;
    private static final double SQUELCH_TAIL_S = 0.06;

    private MarineRadio() {}

    /**
     * @param air at {@link #RATE_HZ}, centred on the channel
     * @param squelchDbfs the power at which the squelch opens; minus infinity leaves it open
     */
    public static float[] listen(Airwaves air, double seconds, double squelchDbfs) {
        float[] audio = new float[(int) (seconds * RATE_HZ)];
        float[] iq = new float[2 * (audio.length + CHANNEL_FILTER.length)];
        air.render(iq, iq.length / 2);
        SplittableRandom random = new SplittableRandom(audio.length);
        double threshold = Math.pow(10, squelchDbfs / 10);
        double lastAngle = 0;
        double sound = 0;
        double offset = 0;
        double power = 0;
        double openUntil = -1;
        for (int i = 0; i < audio.length; i++) {
            double re = filtered(iq, 2 * i);
            double im = filtered(iq, 2 * i + 1);
            double angle = Math.atan2(im, re);
            sound = DE_EMPHASIS * sound + Math.IEEEremainder(angle - lastAngle, 2 * Math.PI);
            lastAngle = angle;
            offset += (sound - offset) / 100;
            power += (re * re + im * im - power) / 200;
            openUntil = power > threshold ? i + SQUELCH_TAIL_S * RATE_HZ : openUntil;
            audio[i] = (float)
                    ((i < openUntil ? VOLUME * (sound - offset) : 0) + SOUND_CARD_NOISE * random.nextGaussian());
        }
        return audio;
    }

    private static double filtered(float[] iq, int at) {
        double sum = 0;
        for (int tap = 0; tap < CHANNEL_FILTER.length; tap++) {
            sum += CHANNEL_FILTER[tap] * iq[at + 2 * tap];
        }
        return sum;
    }
}
