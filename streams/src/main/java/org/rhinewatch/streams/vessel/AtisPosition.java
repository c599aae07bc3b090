package org.rhinewatch.streams.vessel;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.identity.CallSign;
import org.rhinewatch.core.language.Message;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.rule.Settings;
import org.rhinewatch.core.rule.Terms;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.streams.judging.Docket;
import org.rhinewatch.streams.judging.Draft;
import org.rhinewatch.streams.judging.Trace;

/** A vessel's code heard where, by her AIS, she is not. */
public final class AtisPosition {
    private AtisPosition() {}

    public static boolean isRelayed(List<Trace> traces, Terms terms) {
        return terms.atEachSite(Settings.RELAYED_CHANNELS)
                .flatMap(List::stream)
                .anyMatch(relayed -> traces.stream().anyMatch(trace -> relayed.equals(trace.channel())));
    }

    static void judge(VesselHour vessel, @Nullable Doubt shared) {
        vessel.all(VesselEvent.CodeUses.class)
                .filter(uses -> vessel.hour().contains(uses.hour()))
                .forEach(uses -> {
                    if (uses.uses().isEmpty()) {
                        vessel.docket().silent(Rule.ATIS_POSITION, "link-between-code-and-vessel-is-only-guess");
                    }
                    uses.uses().forEach(use -> judge(vessel, uses, use, shared));
                });
    }

    private static void judge(
            VesselHour vessel, VesselEvent.CodeUses uses, VesselEvent.CodeUse use, @Nullable Doubt shared) {
        AtisCode code = uses.code();
        Docket docket = vessel.docket();
        Terms terms = docket.terms(Rule.ATIS_POSITION, use.traces());
        List<Seen> fixes = vessel.fixesNear(use.time(), terms.minutes(Settings.FRESH_MIN));
        if (fixes.isEmpty() || terms.sites().isEmpty()) {
            return;
        }
        // Every fresh position must be out of range, so that a stray one among true ones accuses nobody.
        ToDoubleFunction<Site> leastKm = site -> fixes.stream()
                .mapToDouble(fix -> fix.place().distanceKm(site.position())
                        - terms.get(Settings.MAX_SPEED_KMH)
                                * (Duration.between(fix.time(), use.time())
                                                .abs()
                                                .toMillis()
                                        + (double) fix.uncertaintyMs())
                                / 3.6e6)
                .min()
                .orElseThrow();
        if (terms.sites().stream()
                .anyMatch(site -> leastKm.applyAsDouble(site) <= site.rangeKm() + terms.get(Settings.MARGIN_KM))) {
            docket.silent(Rule.ATIS_POSITION, "her-ais-puts-her-within-site-range");
        } else if (isRelayed(use.traces(), terms)) {
            docket.silent(Rule.ATIS_POSITION, "declared-relay-may-have-carried-it");
        } else {
            Site site = terms.sites().get(0);
            Draft draft = docket.draft(terms, code, use.traces())
                    .citing(fixes.get(0).trace())
                    .withCode(code);
            terms.sites().forEach(each -> draft.unlessReached(each, use.time(), leastKm.applyAsDouble(each)));
            Doubt.raise(
                    draft,
                    shared != null ? shared : doubtOf(vessel, uses.aisCallSign(), fixes),
                    "elsewhere",
                    Message.of(
                            "atis-code-was-heard-at-while",
                            code,
                            site.name(),
                            vessel.mmsi(),
                            Math.round(fixes.get(0).place().distanceKm(site.position()))));
        }
    }

    /** A ship whose position is wrong may be right beside the site. */
    private static @Nullable Doubt doubtOf(VesselHour vessel, @Nullable CallSign aisCallSign, List<Seen> fixes) {
        List<Seen> sound = fixes.stream()
                .filter(vessel::isInRange)
                .sorted(Comparator.comparing(Seen::time))
                .toList();
        if (sound.isEmpty()) {
            return Doubt.DOUBTFUL_POSITION;
        }
        return Seen.areSeveral(sound)
                        && (aisCallSign == null || vessel.identifiers().haveTwice(aisCallSign))
                ? null
                : Doubt.ONE_MESSAGE;
    }
}
