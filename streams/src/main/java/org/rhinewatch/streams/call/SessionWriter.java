package org.rhinewatch.streams.call;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.HfBand;
import org.rhinewatch.core.channel.HfVoiceChannel;
import org.rhinewatch.core.dsc.DscCall;
import org.rhinewatch.core.dsc.Reason;
import org.rhinewatch.core.result.AcsSession;
import org.rhinewatch.streams.judging.Docket;

/** Tells an exchange as a session. */
record SessionWriter(Exchange exchange) {
    private static final Duration DUE_TIME = Duration.ofMinutes(2);

    AcsSession session(Docket docket) {
        SentCall answer = exchange.answer().orElse(null);
        DscCall.AcsAnswer reply = answer == null ? null : Exchange.answerOf(answer);
        boolean accepts = reply != null
                && reply.mode().isAcsMode()
                && !reply.proposal().tunings().isEmpty();
        List<Long> working = reply != null && accepts ? reply.proposal().frequenciesHz() : List.of();
        AcsSession.Outcome outcome;
        if (reply != null) {
            outcome = accepts ? AcsSession.Outcome.CONNECTED : AcsSession.Outcome.REFUSED;
        } else {
            outcome = docket.hasPassed(exchange.countdownEnd().orElseThrow().plus(DUE_TIME))
                    ? AcsSession.Outcome.UNANSWERED
                    : AcsSession.Outcome.PENDING;
        }
        List<SentCall> all = Stream.concat(exchange.calls.stream(), exchange.answers.stream())
                .toList();
        SentCall first = exchange.first();
        return new AcsSession(
                exchange.id(),
                first.time(),
                first.first().isTimeGuessed(),
                all.stream()
                        .flatMap(call -> call.sites().stream())
                        .distinct()
                        .sorted()
                        .toList(),
                exchange.caller(),
                exchange.called(),
                !exchange.calls.isEmpty()
                        ? Exchange.callOf(first).mode()
                        : reply != null && reply.mode().isAcsMode() ? reply.mode() : null,
                exchange.calls.stream()
                        .flatMap(call -> call.band().stream())
                        .map(HfBand::mhz)
                        .distinct()
                        .sorted()
                        .toList(),
                outcome,
                reply == null || accepts ? null : reply.mode().isAcsMode() ? Reason.CANNOT_USE_CHANNEL : reply.reason(),
                answer == null ? null : answer.band().map(HfBand::mhz).orElse(null),
                working.isEmpty() ? null : working.get(0),
                working.size() > 1 ? working.get(1) : null,
                answer == null || exchange.calls.isEmpty()
                        ? null
                        : first.first().secondsTo(answer.first()),
                exchange.countdownEnd().orElse(null),
                exchange.firstProposal == null ? null : exchange.firstProposal.id(),
                remarks(answer, working),
                all.stream().map(SessionWriter::call).toList());
    }

    private List<String> remarks(@Nullable SentCall answer, List<Long> working) {
        List<String> remarks = new ArrayList<>();
        if (answer != null && !exchange.calls.isEmpty()) {
            double allowanceS =
                    1 + exchange.calls.get(exchange.calls.size() - 1).first().doubtS(answer.first());
            if (answer.time()
                    .plusMillis(Math.round(1000 * allowanceS))
                    .isBefore(exchange.countdownEnd().orElseThrow())) {
                remarks.add("The answer came before the countdown had run out (§3.3.1).");
            }
        }
        if (exchange.called().isShip()) {
            int digit = exchange.called().digits().charAt(8) - '0';
            Stream.concat(
                            exchange.calls.stream()
                                    .flatMap(call -> Exchange.callOf(call).proposal().frequenciesHz().stream()),
                            working.stream())
                    .flatMap(hz -> HfVoiceChannel.at(hz).stream())
                    .map(HfVoiceChannel::number)
                    .filter(number -> number % 2 != digit % 2)
                    .distinct()
                    .forEach(number -> remarks.add("An " + (digit % 2 == 0 ? "even" : "odd")
                            + " channel is advised for " + exchange.called() + ", not " + number + " (§3.5.4)."));
        }
        return remarks;
    }

    private static AcsSession.Call call(SentCall sent) {
        boolean isCall = sent.call() instanceof DscCall.AcsCall;
        return new AcsSession.Call(
                sent.time(),
                sent.band().map(HfBand::mhz).orElse(null),
                sent.frequencyHz(),
                isCall ? Exchange.callOf(sent).callsLeft() : null,
                isCall
                        ? Exchange.callOf(sent).proposal()
                        : Exchange.answerOf(sent).proposal(),
                sent.call().sentence(),
                sent.hearings().stream()
                        .map(heard -> new AcsSession.Quality(
                                heard.trace().site(),
                                String.valueOf(heard.trace().frame().id()),
                                heard.levelDbfs(),
                                heard.snrDb(),
                                heard.symbolErrors()))
                        .toList());
    }
}
