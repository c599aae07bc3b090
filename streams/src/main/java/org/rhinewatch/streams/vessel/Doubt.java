package org.rhinewatch.streams.vessel;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.language.Message;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.streams.judging.Draft;
import org.rhinewatch.streams.judging.Trace;

/** An innocent explanation that AIS leaves open, which makes a finding only possible. */
public enum Doubt {
    SHARED_MMSI("but-several-ships-send-that-mmsi"),
    MENDED("unless-message-was-damaged-or-she"),
    GATEWAY("unless-gateway-made-it"),
    ONE_MESSAGE("unless-ais-message-was-damaged-no-second"),
    NO_POSITION("but-her-position-is-unknown"),
    DOUBTFUL_POSITION("but-ais-position-lies-beyond-range"),
    MAY_NEED_NO_ENI("unless-she-is-small-craft-or-seagoing-ship"),
    UNDATED("but-register-may-have-differed-on-unknown"),
    INCOMPLETE_ROW("unless-it-is-that-of-ship");

    /** Clocks, feeds and repeaters spread the copies of one burst over no more than this. */
    private static final double SAME_BURST_S = 30;

    /** The key of the message that ends the sentence with it. */
    private final String ending;

    Doubt(String ending) {
        this.ending = ending;
    }

    /** Whether they are two bursts, and not one that was heard twice. */
    public static boolean areTwoMessages(Trace one, Trace other) {
        return one.timeBase().equals(other.timeBase())
                && Math.abs(one.secondsTo(other)) >= SAME_BURST_S + one.doubtS(other);
    }

    /** @param traces in the order of time */
    public static boolean haveSecondMessage(List<Trace> traces) {
        return traces.stream()
                .anyMatch(trace ->
                        areTwoMessages(trace, traces.get(0)) || areTwoMessages(trace, traces.get(traces.size() - 1)));
    }

    /** A violation, unless there is a doubt. */
    public static void raise(Draft draft, @Nullable Doubt doubt, String detail, Message deed) {
        if (doubt == null) {
            draft.violation(detail, deed);
        } else {
            draft.raise(Finding.Kind.POSSIBLE, detail, deed.within(doubt.ending));
        }
    }
}
