package org.rhinewatch.agent.hf;

import org.rhinewatch.agent.dsp.Resampler;
import org.rhinewatch.agent.dsp.Tape;

/** Takes the modem's samples out of an unbroken stretch of a receiver's audio, with their power unchanged. */
final class Downconverter {
    /** The most that may be added before the samples are taken. */
    static final int INTAKE = 256;

    private final Resampler resampler;
    private final double stepCos;
    private final double stepSin;
    private final Tape re;
    private final Tape im;
    private final float[] mixedRe = new float[INTAKE];
    private final float[] mixedIm = new float[INTAKE];
    private double cos = Math.sqrt(2);
    private double sin;
    private long produced;

    /** @param resampler from {@link HfModem#resampler} */
    Downconverter(double rateHz, Resampler resampler) {
        this.resampler = resampler;
        stepCos = Math.cos(2 * Math.PI * HfModem.AUDIO_CENTRE_HZ / rateHz);
        stepSin = Math.sin(2 * Math.PI * HfModem.AUDIO_CENTRE_HZ / rateHz);
        int memory = INTAKE + 2 * (int) resampler.inputNeeded(HfReceiver.BLOCK);
        re = new Tape(memory);
        im = new Tape(memory);
    }

    void add(float[] audio, int from, int count) {
        for (int i = 0; i < count; i++) {
            mixedRe[i] = (float) (audio[from + i] * cos);
            mixedIm[i] = (float) (-audio[from + i] * sin);
            double next = cos * stepCos - sin * stepSin;
            sin = cos * stepSin + sin * stepCos;
            cos = next;
        }
        re.append(mixedRe, 0, count);
        im.append(mixedIm, 0, count);
    }

    boolean has(int count) {
        return re.end() >= resampler.inputNeeded(produced + count);
    }

    /** Past the audio's end it gives silence. */
    void take(float[] intoRe, float[] intoIm, int at, int count) {
        resampler.read(re, produced, intoRe, at, count);
        resampler.read(im, produced, intoIm, at, count);
        produced += count;
    }
}
