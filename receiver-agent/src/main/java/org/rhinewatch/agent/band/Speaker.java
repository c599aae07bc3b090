package org.rhinewatch.agent.band;

import java.util.OptionalDouble;
import org.rhinewatch.agent.voice.Sound;
import org.rhinewatch.agent.voice.Syllables;

/**
 * Whether the carrier that ends a transmission is the one that spoke. Another may key over a ship and hide her ATIS, or
 * come while she fades. Then the level jumps, the two beat, or there is a gap; after such a break only new speech counts.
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

    private final double[] latest = new double[WINDOW];
    private int slices;
    private int beating;
    private boolean broken;
    private double fromS;
    private Syllables since = new Syllables();

    void add(Slice slice) {
        System.arraycopy(latest, 1, latest, 0, WINDOW - 1);
        latest[WINDOW - 1] = slice.power();
        boolean rose = Math.min(latest[WINDOW - 2], latest[WINDOW - 1]) > RISE * Math.max(latest[0], latest[1]);
        beating = slice.hasRival() || slice.mayHideABurst() ? beating + 1 : 0;
        if (++slices <= Edge.SLICES / 2) {
            fromS = slice.endS();
        } else if (rose || beating >= BEATING_SLICES) {
            broken = true;
            fromS = slice.endS() + CLICK_S;
            since = new Syllables();
        }
    }

    void hear(Sound sound, OptionalDouble hiss) {
        if (sound.startS() >= fromS) {
            since.add(sound, hiss);
        }
    }

    /** It was taken for the rest of an earlier carrier. */
    void followsAGap() {
        broken = true;
    }

    boolean isHeardToTheEnd() {
        return !broken || since.showSpeech();
    }
}
