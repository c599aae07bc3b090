package org.rhinewatch.agent.voice;

import org.rhinewatch.agent.fsk.Modem;

/**
 * One moment of audio.
 *
 * @param power with the highs lifted, so that hum and rumble hardly count
 * @param bandPower the same within the speech band, over a longer window
 * @param tonePower the part of that where the modem's tones lie
 * @param pitchHz 0 where the sound has no harmonics
 * @param tones whether it sounds like the modem
 */
public record Sound(double startS, double power, double bandPower, double tonePower, double pitchHz, boolean tones) {
    static final int SAMPLES = 160;

    public static final double LENGTH_S = (double) SAMPLES / Modem.AUDIO_RATE_HZ;

    private static final double GREATEST_PITCH_STEP = 0.08;

    public double endS() {
        return startS + LENGTH_S;
    }

    public boolean isPitched() {
        return pitchHz > 0;
    }

    /** Whether one voice could have made both. */
    public boolean continuesPitchOf(Sound before) {
        return isPitched() && Math.abs(pitchHz - before.pitchHz) <= GREATEST_PITCH_STEP * before.pitchHz;
    }
}
