package org.rhinewatch.agent.band;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.voice.Sound;
import org.rhinewatch.agent.voice.Syllables;

/**
 * Whether the carrier that ends a transmission is the one that spoke. Another may key over a ship and hide her ATIS, or
 * come while she fades. Then the level jumps, the two beat, or there is a gap; after such a break only new speech counts.
 * And a pause before the end must keep the level and the frequency of the speech.
 */
final class Speaker {
    /** Two slices before a rise, two for the transmitter's ramp, and two after it. */
    private static final int WINDOW = 6;

    /** A weaker station than this beats with the first. */
    private static final double RISE = 3;

    /** Longer than a click. */
    private static final int BEATING_SLICES = 4;

    /** Keying sounds like a syllable. */
    private static final double CLICK_S = 0.03;

    /** Clicks swell as syllables do, but hold no pitch for so many moments. */
    private static final int VOWEL_MOMENTS = 3;

    /** In a pause she may sink under another carrier with hardly a beat, but the level is then this far down. */
    private static final double SUNK = 6;

    /** From slice to slice: 9 dB a second. She may have been sinking during her last word already. */
    private static final double PEAK_KEPT = 0.99;

    /** Or the frequency is this far from hers. */
    private static final double OTHER_CARRIER_HZ = 30;

    /** A shorter pause has no room for another carrier, nor for measuring its frequency. */
    private static final double PAUSE_S = 0.2;

    private static final int MEANS_IN_A_PAUSE = 3;

    private final Wander wander;
    private final double[] latest = new double[WINDOW];
    private int slices;
    private int beating;
    private boolean broken;
    private double fromS;
    private Syllables since = new Syllables();
    private @Nullable Sound last;
    private int pitched;

    private double endS;
    private double peak;
    private @Nullable Vowel vowel;

    /** How the carrier was at the latest one since the break. */
    private record Vowel(double endS, double power, double offsetHz) {}

    Speaker(Wander wander) {
        this.wander = wander;
    }

    void add(Slice slice) {
        System.arraycopy(latest, 1, latest, 0, WINDOW - 1);
        latest[WINDOW - 1] = slice.power();
        boolean rose = Math.min(latest[WINDOW - 2], latest[WINDOW - 1]) > RISE * power();
        endS = slice.endS();
        peak = Math.max(PEAK_KEPT * peak, Math.min(latest[WINDOW - 2], latest[WINDOW - 1]));
        beating = slice.hasRival() || slice.mayHideABurst() ? beating + 1 : 0;
        if (++slices <= Edge.SLICES / 2) {
            fromS = slice.endS();
        } else if (rose || beating >= BEATING_SLICES) {
            broken = true;
            fromS = slice.endS() + CLICK_S;
            since = new Syllables();
            vowel = null;
        }
    }

    void hear(Sound sound, OptionalDouble hiss) {
        if (sound.startS() >= fromS) {
            since.add(sound, hiss);
            pitched = last != null && sound.continuesPitchOf(last) ? pitched + 1 : 1;
            if (pitched >= VOWEL_MOMENTS) {
                vowel = new Vowel(sound.endS(), peak, wander.recentHz(Wander.MEANS_KEPT));
            }
            last = sound;
        }
    }

    /** It was taken for the rest of an earlier carrier. */
    void followsAGap() {
        broken = true;
    }

    boolean isHeardToTheEnd() {
        if (vowel == null) {
            return !broken;
        }
        boolean changed = vowel.power > SUNK * power()
                || Math.abs(wander.recentHz(MEANS_IN_A_PAUSE) - vowel.offsetHz) > OTHER_CARRIER_HZ;
        return (!broken || since.showSpeech()) && !(changed && endS - vowel.endS > PAUSE_S);
    }

    /** From before any ramp that the latest slices may hold. */
    private double power() {
        return Math.max(latest[0], latest[1]);
    }
}
