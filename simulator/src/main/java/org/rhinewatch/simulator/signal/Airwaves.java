package org.rhinewatch.simulator.signal;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** A stretch of spectrum as an endless stream of IQ samples: white noise, and the emissions that are added to it. */
public final class Airwaves {
    private static final double NOISE_BANDWIDTH_HZ = 25_000;
    private static final double KEYING_RAMP_S = 0.002;
    private static final int SAMPLES_PER_FADING_STEP = 8;
    private static final int TURN = 1 << 16;
    private static final float[] COSINE = cosine();

    private final double centerHz;
    private final double rateHz;
    private final double noiseDbfs;
    private final SplittableRandom random;
    private final List<Emission> emissions = new ArrayList<>();
    private final List<DataEmission> bursts = new ArrayList<>();
    private long position;

    /** @param noiseDbfs the noise in 25 kHz; -55 leaves a carrier of 50 dB C/N under full scale */
    public Airwaves(double centerHz, double rateHz, double noiseDbfs, long seed) {
        this.centerHz = centerHz;
        this.rateHz = rateHz;
        this.noiseDbfs = noiseDbfs;
        this.random = new SplittableRandom(seed);
    }

    /** One outside the band is not heard. */
    public Airwaves add(Emission emission) {
        if (Math.abs(emission.frequencyHz() - centerHz) < rateHz / 2) {
            emissions.add(emission);
        }
        return this;
    }

    public Airwaves add(DataEmission burst) {
        if (Math.abs(burst.frequencyHz() - centerHz) < rateHz / 2) {
            bursts.add(burst);
        }
        return this;
    }

    /** How much has been rendered. */
    public double seconds() {
        return position / rateHz;
    }

    /** Writes the next samples, I and Q alternating, so twice as many floats. They are not clipped. */
    public void render(float[] iq, int samples) {
        double deviation = Math.sqrt(Math.pow(10, noiseDbfs / 10) * rateHz / NOISE_BANDWIDTH_HZ / 2);
        for (int i = 0; i < 2 * samples; i++) {
            iq[i] = (float) (deviation * random.nextGaussian());
        }
        for (Emission emission : emissions) {
            superpose(emission, iq, samples);
        }
        for (DataEmission burst : bursts) {
            superpose(burst, iq, samples);
        }
        position += samples;
        bursts.removeIf(burst -> burst.endS() < seconds());
        emissions.removeIf(emission -> emission.endS() < seconds());
    }

    private void superpose(Emission emission, float[] iq, int samples) {
        long from = Math.max(position, (long) Math.ceil(emission.startS() * rateHz));
        long to = Math.min(position + samples, (long) Math.ceil(emission.endS() * rateHz));
        double amplitude = Math.pow(10, (noiseDbfs + emission.cnDb()) / 20);
        double offsetHz = emission.frequencyHz() - centerHz;
        double length = emission.modulation().seconds();
        double fading = 0;
        for (long sample = from; sample < to; sample++) {
            double t = sample / rateHz - emission.startS();
            if (sample == from || sample % SAMPLES_PER_FADING_STEP == 0) {
                fading = emission.fading().applyAsDouble(t - sample % SAMPLES_PER_FADING_STEP / rateHz);
            }
            double gain = amplitude * fading * Math.min(1, Math.min(t, length - t) / KEYING_RAMP_S);
            int angle =
                    (int) (long) (TURN * (offsetHz * t + emission.modulation().phaseAt(t) / (2 * Math.PI)));
            int i = 2 * (int) (sample - position);
            iq[i] += (float) (gain * COSINE[angle & (TURN - 1)]);
            iq[i + 1] += (float) (gain * COSINE[(angle - TURN / 4) & (TURN - 1)]);
        }
    }

    private void superpose(DataEmission burst, float[] iq, int samples) {
        long from = Math.max(position, (long) Math.ceil(burst.startS() * rateHz));
        long to = Math.min(position + samples, (long) Math.ceil(burst.endS() * rateHz));
        float amplitude = (float) Math.pow(10, (noiseDbfs + burst.cnDb()) / 20);
        for (long sample = from; sample < to; sample++) {
            double t = sample / rateHz - burst.startS();
            int angle = (int) (long) (TURN * (burst.frequencyHz() - centerHz) * sample / rateHz);
            float cos = amplitude * COSINE[angle & (TURN - 1)];
            float sin = amplitude * COSINE[(angle - TURN / 4) & (TURN - 1)];
            float re = burst.waveform().reAt(t);
            float im = burst.waveform().imAt(t);
            int i = 2 * (int) (sample - position);
            iq[i] += re * cos - im * sin;
            iq[i + 1] += re * sin + im * cos;
        }
    }

    private static float[] cosine() {
        float[] table = new float[TURN];
        for (int i = 0; i < TURN; i++) {
            table[i] = (float) Math.cos(2 * Math.PI * i / TURN);
        }
        return table;
    }
}
