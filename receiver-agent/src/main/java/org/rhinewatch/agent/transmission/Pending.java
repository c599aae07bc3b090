package org.rhinewatch.agent.transmission;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.fsk.Burst;
import org.rhinewatch.core.frame.Undecoded;

/** A transmission that is being put together from spans, bursts and passages. */
final class Pending<S extends Span<S>> {
    private static final double CARRIER_AFTER_ATIS_S = 0.15;
    private static final double EDGE_S = 0.03;

    private final Contents contents = new Contents();
    private @Nullable S span;
    private @Nullable HeardBurst lastBurst;
    private double burstsStartS = Double.POSITIVE_INFINITY;
    private double burstsEndS = Double.NEGATIVE_INFINITY;
    private int progressReports;
    private boolean calledThrough;

    void add(S next) {
        if (span != null) {
            next.join(span);
        }
        span = next;
    }

    void add(HeardBurst heard) {
        Burst burst = heard.burst();
        contents.add(burst);
        lastBurst = heard;
        burstsStartS = Math.min(burstsStartS, burst.startS());
        // Where a burst that was not read ends is a guess.
        burstsEndS = Math.max(burstsEndS, burst.isRead() || span == null ? burst.endS() : burst.startS());
    }

    @Nullable
    S span() {
        return span;
    }

    void callThrough() {
        calledThrough = true;
    }

    boolean isCalledThrough() {
        return calledThrough;
    }

    Contents contents() {
        return contents;
    }

    double startS() {
        return span == null ? burstsStartS : Math.min(span.startS(), burstsStartS);
    }

    double endS() {
        if (span == null || (!span.isOpen() && span.endS() < burstsEndS + span.noiseTailS())) {
            return burstsEndS;
        }
        return Math.max(span.endS(), burstsEndS);
    }

    boolean isOpen() {
        return span != null && span.isOpen();
    }

    /** Forgets a span that proved to be nothing; false where nothing is left. */
    boolean keepWhatIsReal() {
        if (span != null && span.isDiscarded()) {
            span = null;
        }
        return span != null || lastBurst != null;
    }

    boolean isTentative() {
        return span != null && span.isTentative() && !contents.hasSound();
    }

    /** Until when something that starts may belong to it. ATIS is sent on release of the switch, so nothing follows it. */
    double reachS() {
        if (isOpen()) {
            return Double.POSITIVE_INFINITY;
        }
        boolean signedOff = lastBurst != null
                && lastBurst.burst().signal() == Undecoded.Signal.ATIS
                && lastBurst.burst().endS() > endS() - CARRIER_AFTER_ATIS_S;
        return span == null || signedOff ? endS() - EDGE_S : endS() + span.patienceS();
    }

    boolean isContinuedBy(S next) {
        return span == null || next.startS() < burstsEndS - EDGE_S || span.isContinuedBy(next);
    }

    /** True once for each full interval that it has lasted. */
    boolean takeProgressDue(double untilS, double intervalS) {
        boolean due = untilS >= startS() + (progressReports + 1) * intervalS;
        progressReports += due ? 1 : 0;
        return due;
    }

    Span.Verdict verdict() {
        if (span != null) {
            return span.verdict();
        }
        HeardBurst burst = requireNonNull(lastBurst);
        return new Span.Verdict(burst.levels(), null, false, false, burst.leakageSuspected(), false, false);
    }

    double clippedFraction() {
        return span == null ? requireNonNull(lastBurst).clippedFraction() : span.clippedFraction();
    }
}
