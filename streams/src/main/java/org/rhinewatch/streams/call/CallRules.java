package org.rhinewatch.streams.call;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.HfBand;
import org.rhinewatch.core.dsc.Category;
import org.rhinewatch.core.dsc.DscCall;
import org.rhinewatch.core.dsc.Telecommand;
import org.rhinewatch.core.dsc.Tuning;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.identity.StationKind;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.rule.Settings;
import org.rhinewatch.core.rule.Terms;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.core.site.Zone;
import org.rhinewatch.streams.judging.Docket;

/** The rules that judge one DSC call at a time. */
public final class CallRules {
    private CallRules() {}

    /** @param byAis where the caller's AIS put her within so long of the call */
    public static void judge(SentCall sent, Function<Duration, Optional<Position>> byAis, Docket docket) {
        identity(sent, docket);
        distressFrequency(sent, docket);
        if (sent.isOnVhf()) {
            Duration fresh = docket.terms(Rule.DSC_INLAND, sent.traces()).minutes(Settings.FRESH_MIN);
            inland(
                    sent,
                    sent.call().callerPosition().or(() -> byAis.apply(fresh)).orElse(null),
                    docket);
        }
    }

    private static void identity(SentCall sent, Docket docket) {
        Mmsi caller = sent.call().caller();
        if (!caller.isValid()) {
            boolean malformed = caller.kind() == StationKind.MALFORMED;
            docket.draft(docket.terms(Rule.DSC_IDENTITY, sent.traces()), caller, sent.traces())
                    .by(caller)
                    .violation(
                            malformed ? "malformed" : "mid",
                            "A station sent DSC calls as " + caller
                                    + (malformed
                                            ? ", which has the form of no MMSI."
                                            : ", whose MID is not allocated."));
        }
    }

    private static void distressFrequency(SentCall sent, Docket docket) {
        DscCall call = sent.call();
        Long hz = sent.frequencyHz();
        boolean test = call instanceof DscCall.GeneralCall general && general.telecommand() == Telecommand.TEST;
        if (call.category() == Category.ROUTINE
                && !test
                && hz != null
                && sent.band()
                        .filter(band -> HfBand.isSame(band.dscDistressHz(), hz))
                        .isPresent()) {
            docket.draft(docket.terms(Rule.DSC_DISTRESS_FREQUENCY, sent.traces()), sent.event(), sent.traces())
                    .by(call.caller())
                    .violation(
                            "routine",
                            call.caller() + " sent a routine call on the distress frequency " + Tuning.khz(hz) + ".");
        }
    }

    private static void inland(SentCall sent, @Nullable Position sender, Docket docket) {
        DscCall call = sent.call();
        Terms terms = docket.terms(Rule.DSC_INLAND, sent.traces(), sender);
        boolean routine = call.category() == Category.ROUTINE || call.category() == Category.SHIPS_BUSINESS;
        boolean inDrawnZone = sender != null && terms.book().zoneAt(sender).isPresent();
        if (call.category() == Category.DISTRESS || Exchange.isCoast(call.caller())) {
            return;
        }
        if (terms.zone() == Zone.MARITIME || (terms.zone() == Zone.MIXED && !routine)) {
            docket.silent(Rule.DSC_INLAND, "Such a call is allowed where it came from.");
        } else if (sender != null && !inDrawnZone && terms.sites().stream().noneMatch(site -> site.reaches(sender))) {
            docket.silent(Rule.DSC_INLAND, "The sender was beyond the range of the sites, and may have been at sea.");
        } else {
            boolean inland = terms.zone() == Zone.INLAND;
            docket.draft(terms, sent.event(), sent.traces())
                    .by(call.caller())
                    .violation(
                            inland ? "inland" : "mixed",
                            call.caller()
                                    + (inland
                                            ? " sent a DSC call on inland waters, where DSC is not allowed."
                                            : " sent a routine DSC call where DSC is for distress, urgency and safety only."));
        }
    }
}
