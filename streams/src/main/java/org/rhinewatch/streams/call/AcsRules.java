package org.rhinewatch.streams.call;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.rhinewatch.core.channel.HfBand;
import org.rhinewatch.core.dsc.DscCall;
import org.rhinewatch.core.dsc.Proposal;
import org.rhinewatch.core.dsc.Reason;
import org.rhinewatch.core.dsc.Tuning;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.language.Message;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.rule.Settings;
import org.rhinewatch.core.rule.Terms;
import org.rhinewatch.streams.judging.Docket;
import org.rhinewatch.streams.judging.Draft;
import org.rhinewatch.streams.judging.Trace;

/** The rules of ITU-R M.2531. Each gives at most one finding for a station in an exchange. */
final class AcsRules {
    private static final long VOICE_CALLING_HZ = 8_255_000;
    private static final Set<Long> UNCONFIRMED_CALLING_HZ =
            Set.of(4_417_000L, 6_516_000L, 8_779_000L, 13_137_000L, 17_302_000L);
    /** After this, an answer may be to a retry that no site heard. */
    private static final Duration SURELY_TO_THESE_CALLS = Duration.ofMinutes(2);

    private final Exchange exchange;
    private final Docket docket;

    private AcsRules(Exchange exchange, Docket docket) {
        this.exchange = exchange;
        this.docket = docket;
    }

    static void judge(Exchange exchange, Docket docket) {
        AcsRules rules = new AcsRules(exchange, docket);
        for (SentCall sent : exchange.calls) {
            rules.frequency(sent);
            rules.sequence(sent);
            rules.workingFrequency(sent, Exchange.callOf(sent).proposal(), sent.band());
            rules.callMessage(sent, Exchange.callOf(sent));
        }
        for (SentCall sent : exchange.answers) {
            DscCall.AcsAnswer answer = Exchange.answerOf(sent);
            if (answer.mode().isAcsMode()) {
                rules.workingFrequency(sent, answer.proposal(), Optional.empty());
                rules.acceptance(sent, answer);
            } else {
                rules.refusal(sent, answer);
            }
        }
    }

    private void frequency(SentCall sent) {
        Long hz = sent.frequencyHz();
        Terms terms = docket.terms(Rule.ACS_FREQUENCY, sent.traces());
        if (hz != null
                && terms.atEachSite(Settings.ACS_FREQUENCIES_KHZ)
                        .flatMap(List::stream)
                        .noneMatch(khz -> HfBand.isSame(Math.round(1000 * khz), hz))) {
            draft(Rule.ACS_FREQUENCY, sent)
                    .violation(
                            "frequency",
                            Message.of(
                                    "sent-acs-call-on-khz-which-is-no-acs",
                                    sent.call().caller(),
                                    Tuning.inKhz(hz)));
        }
    }

    private void sequence(SentCall sent) {
        List<SentCall> earlier = exchange.calls.subList(0, exchange.calls.indexOf(sent));
        if (earlier.isEmpty() || sent.first().isTimeGuessed()) {
            return;
        }
        SentCall last = earlier.get(earlier.size() - 1);
        int before = Exchange.callOf(last).callsLeft();
        int left = Exchange.callOf(sent).callsLeft();
        if (!isSurelyWithinCountdown(last, sent)) {
            docket.silent(Rule.ACS_SEQUENCE, "sites-clocks-leave-order-of-calls-in-doubt");
            return;
        }
        if (left >= before) {
            draft(Rule.ACS_SEQUENCE, last, sent)
                    .violation(
                            "countdown",
                            Message.of(
                                    "went-from-calls-left-to-within",
                                    sent.call().caller(),
                                    before,
                                    left));
        }
        earlier.stream()
                .filter(call -> sent.band().isPresent() && call.band().equals(sent.band()))
                .findFirst()
                .ifPresent(call -> draft(Rule.ACS_SEQUENCE, call, sent)
                        .violation(
                                "band",
                                Message.of(
                                        "used-mhz-band-twice-within-one-acs-sequence",
                                        sent.call().caller(),
                                        sent.band().orElseThrow().mhz())));
    }

    /** By one site's own clock where it heard both, since another's may be worse than it says. */
    private static boolean isSurelyWithinCountdown(SentCall last, SentCall next) {
        List<List<Trace>> pairs = last.traces().stream()
                .flatMap(one -> next.traces().stream().map(other -> List.of(one, other)))
                .toList();
        boolean atOneSite = pairs.stream()
                .anyMatch(pair -> pair.get(0).site().equals(pair.get(1).site()));
        double countdownS = (Exchange.callOf(last).callsLeft() + 1) * Exchange.CALL_S - 1;
        return pairs.stream()
                .filter(pair ->
                        !atOneSite || pair.get(0).site().equals(pair.get(1).site()))
                .allMatch(pair -> {
                    double afterS = pair.get(0).secondsTo(pair.get(1));
                    double doubtS = pair.get(0).doubtS(pair.get(1));
                    return afterS > doubtS && afterS + doubtS < countdownS;
                });
    }

    /** @param ownBand empty for an answer, which may name another band than its own */
    private void workingFrequency(SentCall sent, Proposal proposal, Optional<HfBand> ownBand) {
        for (long hz : proposal.frequenciesHz()) {
            Message what = Message.of(
                    sent.call() instanceof DscCall.AcsCall ? "proposed-khz" : "accepted-khz",
                    sent.call().caller(),
                    Tuning.inKhz(hz));
            Draft draft = draft(Rule.ACS_WORKING_FREQUENCY, sent);
            if (hz == VOICE_CALLING_HZ
                    || Stream.of(HfBand.values())
                            .anyMatch(band -> hz == band.voiceDistressHz()
                                    || band.dscFrequenciesHz().contains(hz))) {
                draft.violation("reserved", what.within("which-is-kept-for-distress-or-calling"));
            } else if (ownBand.isPresent() && !HfBand.of(hz).equals(ownBand) && hz != 4_000_000) {
                draft.violation(
                        "band", what.within("in-call-on-mhz-band", ownBand.get().mhz()));
            } else if (UNCONFIRMED_CALLING_HZ.contains(hz)) {
                draft.raise(Finding.Kind.POSSIBLE, "calling", what.within("which-is-thought-to-be-calling-frequency"));
            }
        }
    }

    private void callMessage(SentCall sent, DscCall.AcsCall call) {
        Draft draft = draft(Rule.ACS_MESSAGE, sent);
        boolean proposes = !call.proposal().tunings().isEmpty();
        if (!call.mode().isAcsMode()) {
            draft.violation("mode", Message.of("sent-acs-call-without-mode-of-mf", call.caller()));
        } else if (exchange.called().isShip() && !proposes) {
            draft.violation(
                    "message-2",
                    Message.of("called-ship-without-proposing-frequency", call.caller(), exchange.called()));
        } else if (Exchange.isCoast(exchange.called()) && !Exchange.isCoast(call.caller()) && proposes) {
            draft.violation(
                    "message-2",
                    Message.of("proposed-frequency-to-coast-station-instead", call.caller(), exchange.called()));
        }
    }

    private void acceptance(SentCall sent, DscCall.AcsAnswer answer) {
        boolean awaitsProposal =
                Exchange.isCoast(exchange.caller()) && answer.proposal().fix() != null;
        if (answer.proposal().tunings().isEmpty() && !awaitsProposal) {
            draft(Rule.ACS_MESSAGE, sent)
                    .violation("message-2", Message.of("accepted-acs-call-without-naming-frequency", answer.caller()));
        }
        if (!exchange.calls.isEmpty()
                && !sent.first().isTimeGuessed()
                && exchange.calls.stream()
                        .map(call -> Exchange.callOf(call).mode())
                        .allMatch(mode -> mode.isAcsMode() && mode != answer.mode())) {
            boolean sure =
                    sent.time().isBefore(exchange.countdownEnd().orElseThrow().plus(SURELY_TO_THESE_CALLS));
            draft(Rule.ACS_MESSAGE, exchange.first(), sent)
                    .raise(
                            sure ? Finding.Kind.VIOLATION : Finding.Kind.POSSIBLE,
                            "mode",
                            Message.of(
                                    "accepted-call-for-with",
                                    answer.caller(),
                                    Message.ofEnglish(Exchange.callOf(exchange.first())
                                            .mode()
                                            .words()),
                                    Message.ofEnglish(answer.mode().words())));
        }
    }

    private void refusal(SentCall sent, DscCall.AcsAnswer answer) {
        Draft draft = draft(Rule.ACS_MESSAGE, sent);
        boolean coast = Exchange.isCoast(answer.caller());
        Reason reason = answer.reason();
        Message what = Message.of("refused-acs-call-with", answer.caller(), Message.ofEnglish(reason.words()));
        if (!answer.proposal().tunings().isEmpty()) {
            draft.violation("message-2", what.within("and-yet-named-frequency"));
        }
        if (coast
                ? reason == Reason.CANNOT_USE_CHANNEL
                : reason == Reason.BUSY && answer.caller().isShip()) {
            draft.violation("reason", what.within(coast ? "which-is-ship-reason" : "which-is-coast-station-reason"));
        } else if (!Set.of(
                        Reason.BUSY,
                        Reason.NO_OPERATOR,
                        Reason.OPERATOR_AWAY,
                        Reason.CANNOT_USE_CHANNEL,
                        Reason.CANNOT_USE_MODE)
                .contains(reason)) {
            // M.493 allows ten reasons, of which the report uses five.
            draft.raise(
                    reason.symbol() <= Reason.CANNOT_USE_MODE.symbol() ? Finding.Kind.POSSIBLE : Finding.Kind.VIOLATION,
                    "reason",
                    what.within("which-acs-does-not-use"));
        }
    }

    /** The last call is the one at fault. */
    private Draft draft(Rule rule, SentCall... evidence) {
        SentCall faulty = evidence[evidence.length - 1];
        Mmsi sender = faulty.call().caller();
        return docket.draft(
                        docket.terms(rule, faulty.traces()),
                        exchange.id() + "/" + sender,
                        Stream.of(evidence)
                                .flatMap(call -> call.traces().stream())
                                .toList())
                .by(sender);
    }
}
