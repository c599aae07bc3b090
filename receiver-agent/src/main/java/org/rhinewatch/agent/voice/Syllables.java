package org.rhinewatch.agent.voice;

import java.util.OptionalDouble;

/**
 * Counts how often the sound on a clean carrier swells or dies away as speech does. Hum and jitter can have a pitch, but
 * their strength stays much the same.
 */
public final class Syllables {
    private static final int SMOOTHED = 4;
    private static final double SWING = 5;

    /** A deviation of about 250 Hz. */
    private static final double FAINTEST_SYLLABLE = 0.03;

    private static final int FEWEST_SWINGS = 2;
    private static final double SWINGS_A_SECOND = 0.5;
    private static final int ENOUGH_SWINGS = 10;
    private static final double ENOUGH_TO_TELL_S = 0.8;

    private final double[] latest = new double[SMOOTHED];
    private int run;
    private int moments;
    private double lowest = Double.POSITIVE_INFINITY;
    private double highest;
    private int swings;
    private boolean loud;

    /** @param hiss the power that noise alone would give, where the carrier is clean enough to tell */
    public void add(Sound sound, OptionalDouble hiss) {
        if (hiss.isEmpty() || sound.tones()) {
            run = 0;
            return;
        }
        moments++;
        // The hiss grows in a fade, which is no syllable.
        latest[run++ % SMOOTHED] = Math.max(0, sound.bandPower() - hiss.getAsDouble());
        if (run < SMOOTHED) {
            return;
        }
        double power = (latest[0] + latest[1] + latest[2] + latest[3]) / SMOOTHED;
        double atLeast = Math.max(0, power - hiss.getAsDouble());
        double atMost = power + hiss.getAsDouble() / 2;
        boolean swells = (!loud || swings == 0) && atLeast > Math.max(FAINTEST_SYLLABLE, SWING * lowest);
        boolean dies = (loud || swings == 0) && highest > Math.max(FAINTEST_SYLLABLE, SWING * atMost);
        if (swells || dies) {
            swings++;
            loud = swells;
            lowest = atMost;
            highest = atLeast;
        }
        lowest = Math.min(lowest, atMost);
        highest = Math.max(highest, atLeast);
    }

    public void include(Syllables earlier) {
        moments += earlier.moments;
        swings += earlier.swings;
    }

    /** A long transmission needs more, as chance has had more time. */
    public boolean showSpeech() {
        return swings >= Math.min(ENOUGH_SWINGS, Math.max(FEWEST_SWINGS, SWINGS_A_SECOND * moments * Sound.LENGTH_S));
    }

    public boolean ruleOutSpeech() {
        return swings == 0 && moments * Sound.LENGTH_S > ENOUGH_TO_TELL_S;
    }
}
