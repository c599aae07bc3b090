package org.rhinewatch.streams.vessel;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.identity.RegisterRow;
import org.rhinewatch.core.language.Message;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.rule.Settings;
import org.rhinewatch.core.rule.Terms;
import org.rhinewatch.streams.judging.Docket;
import org.rhinewatch.streams.judging.Trace;

/** A code that the register lacks. Where AIS gives it to a ship, her row may have a blank in its place. */
public final class AtisUnregistered {
    private AtisUnregistered() {}

    private static boolean applies(AtisCode code, Terms terms) {
        return terms.isEnabled()
                && !terms.sites().isEmpty()
                && code.country()
                        .filter(terms.get(Settings.COMPLETE_REGISTERS)::contains)
                        .isPresent();
    }

    /** @param uses the hearings of each burst */
    public static void raise(AtisCode code, List<List<Trace>> uses, @Nullable Doubt doubt, Docket docket) {
        List<List<Trace>> judged = uses.stream()
                .filter(use -> applies(code, docket.terms(Rule.ATIS_UNREGISTERED, use)))
                .toList();
        List<Trace> traces = judged.stream().flatMap(List::stream).toList();
        if (!traces.isEmpty()) {
            Doubt.raise(
                    docket.draft(docket.terms(Rule.ATIS_UNREGISTERED, traces), code, traces)
                            .withCode(code)
                            .times(judged.size()),
                    doubt,
                    "unregistered",
                    Message.of("atis-code-is-in-no-row", code));
        }
    }

    static void judge(VesselHour vessel) {
        vessel.all(VesselEvent.CodeUses.class)
                .filter(uses -> vessel.hour().contains(uses.hour()))
                .forEach(uses -> {
                    List<List<Trace>> bursts = uses.uses().stream()
                            .map(VesselEvent.CodeUse::traces)
                            .toList();
                    if (bursts.isEmpty() || !uses.unregistered()) {
                        vessel.docket().silent(Rule.ATIS_UNREGISTERED, "register-covers-code");
                    } else if (vessel.rowsAt(bursts.get(0).get(0)).stream().anyMatch(RegisterRow::lacksCallSign)) {
                        vessel.docket().silent(Rule.ATIS_UNREGISTERED, "her-row-in-register-has-no-call-sign");
                    } else {
                        raise(uses.code(), bursts, null, vessel.docket());
                    }
                });
    }
}
