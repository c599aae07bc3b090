package org.rhinewatch.simulator.acs;

import static java.time.ZoneOffset.UTC;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.List;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.site.Position;

/** The symbols of two calls on channel 70 (ITU-R M.493). */
public final class VhfCalls {
    private static final int DISTRESS = 112;
    private static final int ROUTINE = 100;
    private static final int COLLISION = 102;
    private static final int FM_TELEPHONY = 100;
    private static final int END = 127;
    private static final List<Integer> CHANNEL_72 = List.of(90, 0, 72);

    private VhfCalls() {}

    public static List<Integer> routine(Mmsi caller) {
        return Digits.join(List.of(
                List.of(AcsMessage.INDIVIDUAL),
                Digits.of(Sea.ship(0)),
                List.of(ROUTINE),
                Digits.of(caller),
                List.of(FM_TELEPHONY, AcsMessage.NO_INFORMATION),
                CHANNEL_72,
                Collections.nCopies(3, AcsMessage.NO_INFORMATION),
                List.of(AcsMessage.ANSWER_WANTED)));
    }

    public static List<Integer> distressAlert(Mmsi casualty, Position place, Instant time) {
        OffsetDateTime clock = time.atOffset(UTC);
        return Digits.join(List.of(
                List.of(DISTRESS),
                Digits.of(casualty),
                List.of(COLLISION),
                Digits.of(place),
                List.of(clock.getHour(), clock.getMinute(), FM_TELEPHONY, END)));
    }
}
