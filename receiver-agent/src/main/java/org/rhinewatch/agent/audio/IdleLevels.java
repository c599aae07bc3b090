package org.rhinewatch.agent.audio;

import java.util.OptionalDouble;
import org.rhinewatch.agent.dsp.Decibels;

/**
 * What the radio gives when nobody transmits: silence with its squelch closed, loud noise with it open. The last two
 * such levels are kept, because a squelch at its edge goes back and forth.
 */
final class IdleLevels {
    static final double TOLERANCE_DB = 5;

    /** An open squelch's noise is louder than this. */
    static final double LOUD_DB = -38;

    private static final double DIGITAL_SILENCE_DB = -88;

    /** An idle level under this is a closed squelch, and no carrier can make the radio quieter still. */
    private static final double MUTED_DB = -48;

    private static final double LEAST_QUIETING_DB = 12;

    /** Any deeper, and someone may have closed the squelch. */
    static final double MOST_QUIETING_DB = 50;

    private double latestDb = Double.NaN;
    private double earlierDb = Double.NaN;

    private boolean confirmed;

    /** False while the level may be that of a pause in the transmission that the stream began with. */
    boolean isSurelyIdle(double levelDb) {
        return confirmed || levelDb < DIGITAL_SILENCE_DB;
    }

    /** The latest level has lasted longer than a pause does. */
    void confirm() {
        confirmed = true;
    }

    /** Whether a closed squelch has opened to so little noise that only a carrier can have opened it. */
    boolean isOpenedTo(double levelDb) {
        return confirmed && latestDb < MUTED_DB && levelDb > latestDb + LEAST_QUIETING_DB && levelDb < LOUD_DB;
    }

    boolean isKnown() {
        return !Double.isNaN(latestDb);
    }

    boolean isIdle(double levelDb) {
        return levelDb < DIGITAL_SILENCE_DB || matches(latestDb, levelDb) || matches(earlierDb, levelDb);
    }

    boolean isMuted(double levelDb) {
        return levelDb < MUTED_DB && isIdle(levelDb);
    }

    /** Whether a carrier is quieting an open squelch's noise. */
    boolean isQuietedTo(double levelDb) {
        return latestDb >= MUTED_DB && levelDb < latestDb - LEAST_QUIETING_DB && levelDb > latestDb - MOST_QUIETING_DB;
    }

    boolean isOver(double levelDb) {
        return latestDb > levelDb;
    }

    void learn(double levelDb) {
        double bounded = Math.max(levelDb, DIGITAL_SILENCE_DB - TOLERANCE_DB);
        if (!(Math.abs(bounded - latestDb) < TOLERANCE_DB)) {
            earlierDb = !confirmed || (bounded < LOUD_DB && latestDb < LOUD_DB) ? Double.NaN : latestDb;
        }
        confirmed |= levelDb < DIGITAL_SILENCE_DB;
        latestDb = bounded;
    }

    /** Sure enough to replace all that was guessed before. */
    void learnForCertain(double levelDb) {
        learn(levelDb);
        earlierDb = Double.NaN;
        confirmed = true;
    }

    OptionalDouble power() {
        return isKnown() ? OptionalDouble.of(Decibels.toRatio(latestDb)) : OptionalDouble.empty();
    }

    private static boolean matches(double idleDb, double levelDb) {
        return levelDb < idleDb + TOLERANCE_DB && (idleDb < MUTED_DB || levelDb > idleDb - TOLERANCE_DB);
    }
}
