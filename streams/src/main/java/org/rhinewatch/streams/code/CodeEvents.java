package org.rhinewatch.streams.code;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.identity.Basis;
import org.rhinewatch.core.identity.CallSign;
import org.rhinewatch.core.identity.CallSignCodes;
import org.rhinewatch.core.identity.LinkKind;
import org.rhinewatch.core.identity.RegisterRow;
import org.rhinewatch.core.result.Link;
import org.rhinewatch.core.result.LoggedTransmission;
import org.rhinewatch.core.result.Verdict;

/** Derives the events of each code from the other tasks' output and the register. */
public final class CodeEvents {
    private CodeEvents() {}

    public static List<CodeEvent> ofVerdict(Verdict verdict) {
        LoggedTransmission transmission = verdict.transmission();
        return transmission == null
                ? List.of()
                : transmission.atis().stream()
                        .<CodeEvent>map(code ->
                                new CodeEvent.Heard(code, dayOf(transmission.time()), transmission.timeGuessed()))
                        .toList();
    }

    public static List<CodeEvent> ofRegister(RegisterRow row) {
        return row.codes().entrySet().stream()
                .<CodeEvent>map(code -> new CodeEvent.Registered(code.getKey(), code.getValue(), row))
                .toList();
    }

    public static List<CodeEvent> ofLink(Link link) {
        if (link.kind() != LinkKind.MMSI && link.kind() != LinkKind.CALLSIGN) {
            return List.of();
        }
        CallSign callSign = link.kind() == LinkKind.CALLSIGN ? new CallSign(link.value()) : null;
        LocalDate day = dayOf(link.minute());
        List<CodeEvent> claims = new ArrayList<>();
        BiConsumer<AtisCode, Basis> claim = (code, basis) ->
                claims.add(new CodeEvent.Claimed(code, basis, link.mmsi(), callSign, day, day, link.timeGuessed()));
        AtisCode.of(link.mmsi()).ifPresent(code -> claim.accept(code, Basis.AIS_MMSI));
        if (callSign != null) {
            CallSignCodes.codesOf(callSign).forEach(code -> claim.accept(code, Basis.AIS_CALL_SIGN));
        }
        return claims;
    }

    private static LocalDate dayOf(Instant time) {
        return LocalDate.ofInstant(time, ZoneOffset.UTC);
    }
}
