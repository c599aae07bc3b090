package org.rhinewatch.agent.audio;

import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.dsp.Decibels;
import org.rhinewatch.agent.dsp.Rounding;
import org.rhinewatch.agent.transmission.Levels;
import org.rhinewatch.agent.transmission.Span;
import org.rhinewatch.agent.voice.Sound;
import org.rhinewatch.core.result.Verdict;

/** A stretch in which a radio was not idle. */
final class SoundSpan extends Span<SoundSpan> {
    /** Where the carrier's hiss can be told from the idle radio, idleness means that the carrier is gone. */
    private static final double PATIENCE_WITH_HISS_S = 0.28;

    /** Otherwise it may be a pause. */
    private static final double PATIENCE_S = 0.8;

    /** The loudest speech, and the noise without a carrier, stand up to 10 dB further over the hiss than the carrier over the noise. */
    private static final double LOUDEST_OVER_CN_DB = 12;

    private static final double NEVER_NEAR_DB = 15;

    /** Steady noise has been taken for the idle radio by then. */
    private static final double LONGEST_DOUBT_S = 25;

    /** The hiss tells of the end only if it was heard this shortly before. */
    private static final double HISS_FRESH_S = 3;

    private static final double LONGEST_SQUELCH_TAIL_S = 0.3;

    private double energy;
    private int moments;
    private double lastDb = Double.NEGATIVE_INFINITY;
    private double beforeLastDb = Double.NEGATIVE_INFINITY;
    private boolean droppedOut;
    private double peakDb = Double.NEGATIVE_INFINITY;
    private double signalPeakDb = Double.NEGATIVE_INFINITY;
    private double hissDb = Double.NaN;
    private double hissAtS;
    private double quietestDb = Double.POSITIVE_INFINITY;
    private double quietestAtS;
    private double quietedS;
    private double lastOnCarrierS;
    private int unsteadyMoments;
    private double idleAfterDb = Double.NaN;
    private boolean mayHavePaused;
    private boolean overlapped;

    SoundSpan(double startS) {
        super(startS);
    }

    /** @param signal whether it is a voice or the modem */
    void add(Sound sound, double clippedFraction, boolean signal) {
        lengthen(sound.endS(), clippedFraction);
        energy += sound.power();
        moments++;
        double levelDb = Decibels.of(sound.power());
        // A click does not last three moments.
        double heldDb = Math.min(levelDb, Math.min(lastDb, beforeLastDb));
        double dipDb = Math.max(lastDb, beforeLastDb);
        if (moments > 3 && (dipDb < quietestDb || endS - quietestAtS > HISS_FRESH_S)) {
            quietestDb = dipDb;
            quietestAtS = endS;
        }
        beforeLastDb = lastDb;
        lastDb = levelDb;
        peakDb = Math.max(peakDb, heldDb);
        signalPeakDb = signal ? Math.max(signalPeakDb, heldDb) : signalPeakDb;
        if (signal || Math.abs(levelDb - hissDb) < IdleLevels.TOLERANCE_DB) {
            lastOnCarrierS = endS;
            unsteadyMoments = 0;
        } else if (Math.abs(lastDb - beforeLastDb) > IdleLevels.TOLERANCE_DB) {
            unsteadyMoments++;
        }
    }

    /** @param quieted whether it lies well under an open squelch's noise */
    void hiss(double levelDb, double lastedS, boolean quieted) {
        // A long "s" is steady too, but never the quietest thing heard.
        if (!(levelDb > hissDb + 10 && endS - hissAtS < HISS_FRESH_S)) {
            lastOnCarrierS = endS;
            hissDb = levelDb;
            hissAtS = endS;
            quietedS = quieted ? lastedS : 0;
        }
    }

    /** The radio was muted for a moment. */
    void dropOut() {
        droppedOut = true;
    }

    void overlap() {
        overlapped = true;
    }

    /** Whether a voice or the modem was heard. */
    boolean hasSignal() {
        return Double.isFinite(signalPeakDb);
    }

    boolean isNoLouderThan(double levelDb) {
        return peakDb < levelDb;
    }

    /** The radio fell idle. One that mutes lets a burst of noise through first, which is not part of the transmission. */
    void endInto(double idleDb, boolean surelyIdle) {
        mayHavePaused = !surelyIdle;
        idleAfterDb = idleDb;
        if (idleDb < hissDb
                && endS - lastOnCarrierS < LONGEST_SQUELCH_TAIL_S
                && unsteadyMoments <= 3
                && beforeLastDb > peakDb - 10) {
            endS = lastOnCarrierS;
        }
        close();
    }

    /** What came after that time proved to be the idle radio. */
    void cutBackTo(double timeS) {
        endS = Math.max(startS, Math.min(endS, timeS));
        hissDb = Double.NaN;
        close();
    }

    @Override
    protected double patienceS() {
        boolean neverNearIdle = !droppedOut && quietestDb > idleAfterDb + NEVER_NEAR_DB;
        return !mayHavePaused && (isHissHeard() || isQuieting() || neverNearIdle) ? PATIENCE_WITH_HISS_S : PATIENCE_S;
    }

    @Override
    protected double noiseTailS() {
        return LONGEST_SQUELCH_TAIL_S;
    }

    @Override
    protected boolean isContinuedBy(SoundSpan next) {
        return true;
    }

    @Override
    protected void inherit(SoundSpan earlier) {
        energy += earlier.energy;
        moments += earlier.moments;
        signalPeakDb = Math.max(signalPeakDb, earlier.signalPeakDb);
        peakDb = Math.max(peakDb, earlier.peakDb);
        droppedOut |= earlier.droppedOut
                || (earlier.idleAfterDb < earlier.peakDb - LOUDEST_OVER_CN_DB
                        && earlier.endS - earlier.startS > LONGEST_SQUELCH_TAIL_S / 2);
        quietestDb = endS - earlier.quietestAtS < HISS_FRESH_S ? Math.min(quietestDb, earlier.quietestDb) : quietestDb;
        if (Double.isNaN(hissDb)) {
            hissDb = earlier.hissDb;
            hissAtS = earlier.hissAtS;
        }
    }

    @Override
    protected boolean isTentative() {
        return endS - startS < LONGEST_DOUBT_S;
    }

    @Override
    protected Verdict verdict() {
        double snrDb = signalPeakDb - hissDb;
        Levels levels = new Levels(
                Double.isFinite(snrDb) ? Rounding.toDecimals(snrDb, 1) : null,
                Decibels.rounded(energy / moments),
                null);

        boolean bareCarrier = quietedS > 0.8 * (endS - startS) && idleAfterDb > hissDb;
        return new Verdict(levels, mayHavePaused ? null : endCnDb(), false, overlapped, false, bareCarrier, false);
    }

    /** Null unless the end was seen to be the carrier's, and not a pause. */
    private @Nullable Double endCnDb() {
        if (isHissHeard() && endS - hissAtS < HISS_FRESH_S) {
            return Rounding.toDecimals(Math.max(peakDb, idleAfterDb) - hissDb - LOUDEST_OVER_CN_DB, 1);
        }
        return isQuieting() ? Rounding.toDecimals(idleAfterDb - quietestDb - LOUDEST_OVER_CN_DB, 1) : null;
    }

    /** A radio that has fallen silent once and come back may do so again. */
    private boolean isHissHeard() {
        return !droppedOut
                && Math.max(peakDb, idleAfterDb) - hissDb > LOUDEST_OVER_CN_DB
                && Math.abs(idleAfterDb - hissDb) > IdleLevels.TOLERANCE_DB;
    }

    /** Only a carrier makes an open squelch quieter. */
    private boolean isQuieting() {
        return quietestDb < idleAfterDb - LOUDEST_OVER_CN_DB && quietestDb > idleAfterDb - IdleLevels.MOST_QUIETING_DB;
    }
}
