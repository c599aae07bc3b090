package org.rhinewatch.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.rhinewatch.core.frame.Reception;
import org.rhinewatch.core.result.AcsSession;
import org.rhinewatch.core.result.AcsSessions;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.simulator.acs.AcsMessage;
import org.rhinewatch.simulator.acs.DistressExercise;
import org.rhinewatch.simulator.acs.Exchange;
import org.rhinewatch.simulator.acs.Fault;
import org.rhinewatch.simulator.acs.Refusal;
import org.rhinewatch.simulator.acs.Sea;
import org.rhinewatch.simulator.acs.Sent;
import org.rhinewatch.simulator.acs.Signal;
import org.rhinewatch.simulator.river.Station;

/** A day of the simulator's ACS stations, judged by the real topology. */
@Tag("long")
class AcsRulesTest {
    private static final Instant START = Instant.parse("2026-05-01T08:00:00Z");
    private static final List<Exchange> DAY =
            new Sea(START, Duration.ofMinutes(3), 1).exchangesUntil(START.plus(Duration.ofDays(1)));

    @AutoClose
    private final Judge judge = new Judge();

    @Test
    void lawfulExchangesGiveTheirSessionsAndNoFinding() {
        assertThat(DAY).hasSizeGreaterThan(300).anyMatch(Exchange::secondProposal);
        assertThat(DAY.stream()
                        .map(Exchange::answer)
                        .filter(answer -> answer != null && answer.message().isRefusal()))
                .map(answer -> answer.message().secondTelecommand())
                .hasSameElementsAs(
                        Arrays.stream(Refusal.values()).map(Refusal::symbol).toList());

        signals(DAY).forEach(this::hear);

        assertThat(judge.findings()).map(Finding::summary).isEmpty();
        assertThat(sessions())
                .map(AcsRulesTest::found)
                .containsExactlyInAnyOrderElementsOf(
                        DAY.stream().map(AcsRulesTest::real).toList());
        assertThat(sessions()).flatMap(AcsSession::remarks).isEmpty();
    }

    @Test
    void callsThatAreMissedOrComeOutOfOrderAreNoFault() {
        List<Exchange> morning = DAY.subList(0, 100);
        List<Signal> signals = new ArrayList<>(signals(morning));
        Collections.shuffle(signals, new Random(1));

        signals.forEach(signal -> signal.heardAt(Station.COAST.position())
                .ifPresent(heard -> judge.hear(Station.COAST.id(), heard, signal.body())));

        assertThat(judge.findings()).map(Finding::summary).isEmpty();
        assertThat(sessions())
                .map(session -> session.caller() + " " + session.called())
                .containsExactlyInAnyOrderElementsOf(morning.stream()
                        .filter(exchange -> exchange.sent().stream()
                                .anyMatch(sent -> sent.signal()
                                        .heardAt(Station.COAST.position())
                                        .isPresent()))
                        .map(exchange -> exchange.opening().from() + " "
                                + exchange.opening().to())
                        .toList());
    }

    /** Each fault three times, in exchanges between other pairs, since a finding that is raised again may grow. */
    @Test
    void eachPlantedFaultRaisesItsOwnFindingAndNoOther() {
        List<Exchange> hosts = DAY.stream().filter(Fault::fits).toList();
        for (int i = 0; i < 3 * Fault.values().length; i++) {
            Fault fault = List.of(Fault.values()).get(i / 3);
            Exchange host = hosts.get(i);
            List<Finding> before = judge.findings();

            fault.plantIn(host).forEach(this::hear);

            assertThat(judge.findings())
                    .filteredOn(finding -> !before.contains(finding))
                    .map(finding -> finding.rule() + " " + finding.kind() + " " + finding.mmsi())
                    .as("%s in %s", fault, real(host))
                    .containsExactly(fault.rule() + " VIOLATION " + fault.culprit(host));
        }
    }

    @Test
    void distressExerciseIsOneIncident() {
        DistressExercise.at(START).forEach(this::hear);

        assertThat(judge.findings())
                .map(finding -> finding.rule() + " " + finding.mmsi())
                .containsExactly("distress " + DistressExercise.CASUALTY);
    }

    private static List<Signal> signals(List<Exchange> exchanges) {
        return exchanges.stream()
                .flatMap(exchange -> exchange.sent().stream())
                .map(Sent::signal)
                .sorted(Comparator.comparing(Signal::time))
                .toList();
    }

    /** Whatever the ionosphere does. */
    private void hear(Signal signal) {
        Reception reception =
                new Reception(signal.time(), false, 0, null, signal.frequencyHz(), 20.0, null, null, null);
        judge.hear(Station.COAST.id(), reception, signal.body());
    }

    private List<AcsSession> sessions() {
        return judge.standing(AcsSessions.class).stream()
                .flatMap(day -> day.sessions().stream())
                .toList();
    }

    private static String found(AcsSession session) {
        String outcome = switch (session.outcome()) {
            case CONNECTED -> session.answerBandMhz() + " connected " + session.workingFrequencyHz();
            case REFUSED ->
                session.answerBandMhz() + " refused " + session.reason().symbol();
            default -> session.outcome().toString();
        };
        return describe(
                session.time(),
                session.caller(),
                session.called(),
                session.mode().symbol(),
                session.bandsMhz().stream().sorted().toList(),
                session.secondProposalOf() != null,
                outcome);
    }

    private static String real(Exchange exchange) {
        Sent answer = exchange.answer();
        String outcome = answer == null
                ? "UNANSWERED"
                : answer.band().mhz()
                        + (answer.message().isRefusal()
                                ? " refused " + answer.message().secondTelecommand()
                                : " connected " + answer.message().working().receiveHz());
        AcsMessage opening = exchange.opening();
        return describe(
                exchange.calls().get(0).time(),
                opening.from(),
                opening.to(),
                opening.firstTelecommand(),
                exchange.calls().stream()
                        .map(call -> call.band().mhz())
                        .sorted()
                        .toList(),
                exchange.secondProposal(),
                outcome);
    }

    private static String describe(Object... facts) {
        return Arrays.toString(facts);
    }
}
