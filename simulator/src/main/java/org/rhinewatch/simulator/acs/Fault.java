package org.rhinewatch.simulator.acs;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.HfBand;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.site.Position;

/** One breach of the procedures, planted in an exchange that was lawful. */
public enum Fault {
    UNALLOCATED_MID("dsc-identity", false),
    ROUTINE_CALL_ON_DISTRESS_FREQUENCY("dsc-distress-frequency", false),
    CALL_OFF_THE_ACS_FREQUENCY("acs-frequency", false),
    COUNTDOWN_STANDS_STILL("acs-sequence", false),
    BAND_USED_TWICE("acs-sequence", false),
    PROPOSAL_IN_ANOTHER_BAND("acs-working-frequency", false),
    DISTRESS_FREQUENCY_PROPOSED("acs-working-frequency", false),
    DISTRESS_FREQUENCY_ACCEPTED("acs-working-frequency", true),
    POSITION_TO_A_SHIP("acs-message", false),
    ANSWER_IN_ANOTHER_MODE("acs-message", true),
    SHIP_REFUSES_AS_BUSY("acs-message", true);

    private static final Mmsi NO_COUNTRY = new Mmsi("299998100");
    private static final int ROUTINE = 100;

    private final String rule;
    private final boolean byCalled;

    Fault(String rule, boolean byCalled) {
        this.rule = rule;
        this.byCalled = byCalled;
    }

    /** Whether faults can be planted in it: three calls or more to a ship, which accepts. */
    public static boolean fits(Exchange exchange) {
        Sent answer = exchange.answer();
        return exchange.calls().size() >= 3
                && !Outfit.isCoast(exchange.opening().to())
                && answer != null
                && !answer.message().isRefusal();
    }

    /** The one that must be raised. */
    public String rule() {
        return rule;
    }

    public Mmsi culprit(Exchange exchange) {
        if (this == UNALLOCATED_MID) {
            return NO_COUNTRY;
        }
        return byCalled ? exchange.opening().to() : exchange.opening().from();
    }

    /** The exchange's signals, with the fault in its second call or in its answer. */
    public List<Signal> plantIn(Exchange exchange) {
        List<Signal> signals =
                new ArrayList<>(exchange.sent().stream().map(Sent::signal).toList());
        Sent first = exchange.calls().get(0);
        Sent second = exchange.calls().get(1);
        Sent answer = requireNonNull(exchange.answer());
        AcsMessage call = second.message();
        Sent target = byCalled ? answer : second;
        Signal faulty = switch (this) {
            case UNALLOCATED_MID -> routine(answer, NO_COUNTRY, call.to(), 2_177_000);
            case ROUTINE_CALL_ON_DISTRESS_FREQUENCY ->
                routine(answer, call.from(), call.to(), answer.band().dscDistressHz());
            case CALL_OFF_THE_ACS_FREQUENCY ->
                new Signal(second.time(), second.band().acsHz() + 1500, second.from(), call.symbols());
            case COUNTDOWN_STANDS_STILL ->
                changed(second, call.firstTelecommand(), first.message().secondTelecommand(), call.working(), null);
            case BAND_USED_TWICE ->
                proposing(
                        new Sent(second.time(), first.band(), second.from(), call),
                        first.message().working());
            case PROPOSAL_IN_ANOTHER_BAND -> proposing(second, first.message().working());
            case DISTRESS_FREQUENCY_PROPOSED, DISTRESS_FREQUENCY_ACCEPTED ->
                proposing(target, Working.simplex(target.band().voiceDistressHz()));
            case POSITION_TO_A_SHIP ->
                changed(second, call.firstTelecommand(), call.secondTelecommand(), null, second.from());
            case ANSWER_IN_ANOTHER_MODE -> {
                Mode other = call.firstTelecommand() == Mode.J3E.symbol() ? Mode.DATA : Mode.J3E;
                yield changed(
                        answer,
                        other.symbol(),
                        AcsMessage.NO_INFORMATION,
                        answer.message().working(),
                        null);
            }
            case SHIP_REFUSES_AS_BUSY ->
                new Sent(answer.time(), answer.band(), answer.from(), call.refused(Refusal.BUSY, answer.from()))
                        .signal();
        };
        signals.removeIf(signal -> signal.time().equals(faulty.time()));
        signals.add(faulty);
        return signals;
    }

    private static Signal proposing(Sent sent, @Nullable Working working) {
        return changed(sent, sent.message().firstTelecommand(), sent.message().secondTelecommand(), working, null);
    }

    private static Signal changed(
            Sent sent, int first, int second, @Nullable Working working, @Nullable Position position) {
        AcsMessage was = sent.message();
        AcsMessage message = new AcsMessage(was.to(), was.from(), first, second, working, position, was.answer());
        return new Sent(sent.time(), sent.band(), sent.from(), message).signal();
    }

    /** An ordinary call for telephony, after the exchange. */
    private static Signal routine(Sent after, Mmsi from, Mmsi to, long frequencyHz) {
        HfBand band = HfBand.of(frequencyHz).orElseThrow();
        List<Integer> symbols = Digits.join(List.of(
                List.of(AcsMessage.INDIVIDUAL),
                Digits.of(to),
                List.of(ROUTINE),
                Digits.of(from),
                List.of(Mode.J3E.symbol(), AcsMessage.NO_INFORMATION),
                Digits.ofFrequency(Working.betweenShips(band, Mode.J3E).get(0).receiveHz()),
                Collections.nCopies(3, AcsMessage.NO_INFORMATION),
                List.of(AcsMessage.ANSWER_WANTED)));
        return new Signal(after.end().plusSeconds(5), frequencyHz, after.from(), symbols);
    }
}
