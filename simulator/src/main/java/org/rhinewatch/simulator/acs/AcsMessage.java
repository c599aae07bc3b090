package org.rhinewatch.simulator.acs;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.site.Position;

/** An ACS call or answer (§ 3.2.3, § 3.4, § 4). Its Message 2 is the working frequency, else the position, else empty. */
public record AcsMessage(
        Mmsi to,
        Mmsi from,
        int firstTelecommand,
        int secondTelecommand,
        @Nullable Working working,
        @Nullable Position position,
        boolean answer) {

    static final int INDIVIDUAL = 120;
    static final int NO_INFORMATION = 126;
    static final int ANSWER_WANTED = 117;

    private static final int ACS = 106;
    private static final int NONE_LEFT = 120;
    private static final int UNABLE_TO_COMPLY = 104;
    private static final int POSITION_FOLLOWS = 55;
    private static final int ANSWER = 122;

    static AcsMessage call(
            Mmsi to, Mmsi from, Mode mode, int callsLeft, @Nullable Working working, @Nullable Position position) {
        return new AcsMessage(to, from, mode.symbol(), NONE_LEFT + callsLeft, working, position, false);
    }

    AcsMessage accepted(Working frequency) {
        return new AcsMessage(from, to, firstTelecommand, NO_INFORMATION, frequency, null, true);
    }

    AcsMessage refused(Refusal reason, @Nullable Position own) {
        return new AcsMessage(from, to, UNABLE_TO_COMPLY, reason.symbol(), null, own, true);
    }

    int callsLeft() {
        return secondTelecommand - NONE_LEFT;
    }

    public boolean isRefusal() {
        return firstTelecommand == UNABLE_TO_COMPLY;
    }

    List<Integer> symbols() {
        return Digits.join(List.of(
                List.of(INDIVIDUAL),
                Digits.of(to),
                List.of(ACS),
                Digits.of(from),
                List.of(firstTelecommand, secondTelecommand),
                message2(),
                List.of(answer ? ANSWER : ANSWER_WANTED)));
    }

    private List<Integer> message2() {
        if (working != null) {
            return Digits.join(
                    List.of(Digits.ofFrequency(working.receiveHz()), Digits.ofFrequency(working.transmitHz())));
        }
        return position == null
                ? Collections.nCopies(6, NO_INFORMATION)
                : Digits.join(List.of(List.of(POSITION_FOLLOWS), Digits.of(position)));
    }
}
