package org.rhinewatch.streams.call;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.HfBand;
import org.rhinewatch.core.dsc.Category;
import org.rhinewatch.core.dsc.DscCall;
import org.rhinewatch.core.dsc.Telecommand;
import org.rhinewatch.core.dsc.Tuning;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.identity.StationKind;
import org.rhinewatch.core.language.Message;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.rule.Settings;
import org.rhinewatch.core.rule.Terms;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.core.site.Zone;
import org.rhinewatch.streams.judging.Docket;
import org.rhinewatch.streams.vessel.Doubt;
import org.rhinewatch.streams.vessel.Seen;

/** The rules that judge one DSC call at a time. */
public final class CallRules {
    private CallRules() {}

    /**
     * @param byAis the caller's position reports within so long of the call, the nearest first
     * @param shared null unless several ships send her MMSI
     */
    public static void judge(
            SentCall sent, Function<Duration, List<Seen>> byAis, @Nullable Doubt shared, Docket docket) {
        identity(sent, docket);
        distressFrequency(sent, shared, docket);
        if (sent.isOnVhf()) {
            Duration fresh = docket.terms(Rule.DSC_INLAND, sent.traces()).minutes(Settings.FRESH_MIN);
            inland(sent, sent.call().callerPosition().isPresent() ? List.of() : byAis.apply(fresh), shared, docket);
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
                            Message.of(
                                    malformed
                                            ? "station-sent-dsc-calls-as-which-has-form"
                                            : "station-sent-dsc-calls-as-whose",
                                    caller));
        }
    }

    private static void distressFrequency(SentCall sent, @Nullable Doubt shared, Docket docket) {
        DscCall call = sent.call();
        Long hz = sent.frequencyHz();
        boolean test = call instanceof DscCall.GeneralCall general && general.telecommand() == Telecommand.TEST;
        if (call.category() == Category.ROUTINE
                && !test
                && hz != null
                && sent.band()
                        .filter(band -> HfBand.isSame(band.dscDistressHz(), hz))
                        .isPresent()) {
            Doubt.raise(
                    docket.draft(docket.terms(Rule.DSC_DISTRESS_FREQUENCY, sent.traces()), sent.event(), sent.traces())
                            .by(call.caller()),
                    shared,
                    "routine",
                    Message.of("sent-routine-call-on-distress-frequency-khz", call.caller(), Tuning.inKhz(hz)));
        }
    }

    private static void inland(SentCall sent, List<Seen> fixes, @Nullable Doubt shared, Docket docket) {
        DscCall call = sent.call();
        Position sender = call.callerPosition()
                .or(() -> fixes.stream().findFirst().map(Seen::place))
                .orElse(null);
        Terms terms = docket.terms(Rule.DSC_INLAND, sent.traces(), sender);
        if (call.category() == Category.DISTRESS || Exchange.isCoast(call.caller())) {
            return;
        }
        if (isAllowed(call, terms.zone())) {
            docket.silent(Rule.DSC_INLAND, "such-call-is-allowed-where-it-came-from");
        } else if (sender != null && terms.sites().stream().noneMatch(site -> site.reaches(sender))) {
            docket.silent(Rule.DSC_INLAND, "sender-was-beyond-range-of-sites");
        } else {
            boolean inland = terms.zone() == Zone.INLAND;
            Doubt.raise(
                    docket.draft(terms, sent.event(), sent.traces()).by(call.caller()),
                    shared == null && restsOnOneFix(sent, fixes, docket) ? Doubt.ONE_MESSAGE : shared,
                    inland ? "inland" : "mixed",
                    Message.of(
                            inland ? "sent-dsc-call-on-inland-waters" : "sent-routine-dsc-call-where-dsc",
                            call.caller()));
        }
    }

    private static boolean isAllowed(DscCall call, Zone zone) {
        boolean routine = call.category() == Category.ROUTINE || call.category() == Category.SHIPS_BUSINESS;
        return zone == Zone.MARITIME || (zone == Zone.MIXED && !routine);
    }

    /** Whether one position report is all that speaks against her, or all that contradicts others which clear her. */
    private static boolean restsOnOneFix(SentCall sent, List<Seen> fixes, Docket docket) {
        Predicate<Terms> forbids = terms -> !isAllowed(sent.call(), terms.zone());
        List<Seen> accusing = fixes.stream()
                .filter(fix -> {
                    Terms terms = docket.terms(Rule.DSC_INLAND, sent.traces(), fix.place());
                    return forbids.test(terms) && terms.sites().stream().anyMatch(site -> site.reaches(fix.place()));
                })
                .sorted(Comparator.comparing(Seen::time))
                .toList();
        return !accusing.isEmpty()
                && !Seen.areSeveral(accusing)
                && (accusing.size() < fixes.size() || !forbids.test(docket.terms(Rule.DSC_INLAND, sent.traces())));
    }
}
