package org.rhinewatch.streams.call;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.HfBand;
import org.rhinewatch.core.dsc.DscCall;
import org.rhinewatch.core.dsc.Reason;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.identity.StationKind;
import org.rhinewatch.core.json.ContentId;

/** One sequence of ACS calls and the answers to it. Either may be missing, but not both. */
final class Exchange {
    /** With its 200 dots, a call takes 8.2 s at 100 Bd. */
    static final double CALL_S = 8.2;
    /** The report sets no pace, and a transmitter must retune between bands. */
    private static final double SLOWEST_CALL_S = 20;
    /** A call may be put on hold (§3.3.3), and an operator decides on it. */
    private static final Duration LONGEST_HOLD = Duration.ofMinutes(30);

    final List<SentCall> calls = new ArrayList<>();
    final List<SentCall> answers = new ArrayList<>();
    /** The one before it, where the ship could not use that frequency (§3.5.3). */
    @Nullable
    Exchange firstProposal;

    private Exchange() {}

    /** @param sent the calls between two stations, in the order of time */
    static List<Exchange> join(List<SentCall> sent) {
        List<Exchange> exchanges = new ArrayList<>();
        Map<String, Exchange> latest = new HashMap<>();
        for (SentCall next : sent) {
            boolean isCall = next.call() instanceof DscCall.AcsCall;
            String caller = next.first().timeBase() + "/"
                    + (isCall ? next.call().caller() : next.call().to().address());
            Exchange current = latest.get(caller);
            if (current == null || !(isCall ? current.isContinuedBy(next) : current.isAnsweredBy(next))) {
                // Alone and elsewhere, an answer may be an old set's about ship's business.
                if (!isCall
                        && next.band()
                                .filter(band -> HfBand.isSame(band.acsHz(), Objects.requireNonNull(next.frequencyHz())))
                                .isEmpty()) {
                    continue;
                }
                Exchange before = current;
                current = new Exchange();
                current.firstProposal = before != null && before.awaitsProposalAt(next) ? before : null;
                exchanges.add(current);
                latest.put(caller, current);
            }
            (isCall ? current.calls : current.answers).add(next);
        }
        return exchanges;
    }

    static DscCall.AcsCall callOf(SentCall sent) {
        return (DscCall.AcsCall) sent.call();
    }

    static DscCall.AcsAnswer answerOf(SentCall sent) {
        return (DscCall.AcsAnswer) sent.call();
    }

    static boolean isCoast(@Nullable Mmsi station) {
        return station != null && station.kind() == StationKind.COAST_STATION;
    }

    SentCall first() {
        return calls.isEmpty() ? answers.get(0) : calls.get(0);
    }

    String id() {
        return ContentId.of(first().event(), first().first().timeBase());
    }

    Mmsi caller() {
        return calls.isEmpty()
                ? Objects.requireNonNull(first().call().to().address())
                : first().call().caller();
    }

    Mmsi called() {
        return calls.isEmpty()
                ? first().call().caller()
                : Objects.requireNonNull(first().call().to().address());
    }

    Optional<SentCall> answer() {
        return answers.stream().reduce((earlier, later) -> later);
    }

    /** When the last call would have ended, at the quickest pace. */
    Optional<Instant> countdownEnd() {
        return calls.stream()
                .reduce((earlier, later) -> later)
                .map(last -> last.time().plusMillis(Math.round((callOf(last).callsLeft() + 1) * CALL_S * 1000)));
    }

    /** A call that fits the countdown continues it; one that does not is a fault while it runs, and a retry after. */
    private boolean isContinuedBy(SentCall next) {
        if (calls.isEmpty() || !answers.isEmpty()) {
            return false;
        }
        SentCall last = calls.get(calls.size() - 1);
        int left = callOf(last).callsLeft();
        int fallen = left - callOf(next).callsLeft();
        double afterS = last.first().secondsTo(next.first());
        double doubtS = last.first().doubtS(next.first());
        boolean newBand = calls.stream()
                .noneMatch(call -> call.band().isPresent() && call.band().equals(next.band()));
        return (fallen > 0 && newBand && afterS <= fallen * SLOWEST_CALL_S + doubtS)
                || afterS < (left + 1) * CALL_S - 1;
    }

    /** A further answer is a repeat if it comes at once; later, it answers calls that nobody heard. */
    private boolean isAnsweredBy(SentCall next) {
        return answer().map(earlier -> earlier.first().secondsTo(next.first()) < 2 * CALL_S)
                .orElseGet(
                        () -> next.time().isBefore(countdownEnd().orElseThrow().plus(LONGEST_HOLD)));
    }

    private boolean awaitsProposalAt(SentCall next) {
        return isCoast(caller())
                && answer().filter(answer -> next.time().isBefore(answer.time().plus(Duration.ofMinutes(5))))
                        .map(Exchange::answerOf)
                        .filter(answer -> answer.reason() == Reason.CANNOT_USE_CHANNEL
                                || (answer.mode().isAcsMode()
                                        && answer.proposal().fix() != null))
                        .isPresent();
    }
}
