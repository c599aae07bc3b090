package org.rhinewatch.streams.code;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.rule.Settings;
import org.rhinewatch.core.rule.Terms;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.streams.judging.Docket;
import org.rhinewatch.streams.judging.Period;
import org.rhinewatch.streams.judging.Trace;
import org.rhinewatch.streams.vessel.AtisPosition;
import org.rhinewatch.streams.vessel.AtisUnregistered;
import org.rhinewatch.streams.vessel.Doubt;

/**
 * The rules about one code on one day.
 *
 * @param occasions also those of the days before and after
 */
record CodeRules(AtisCode code, Period day, List<Occasion> occasions, Ownership ownership, Docket docket) {
    private record Gap(Site from, Site to) {
        double km() {
            return from.position().distanceKm(to.position());
        }

        double unheardKm() {
            return km() - from.rangeKm() - to.rangeKm();
        }
    }

    void judge() {
        List<Occasion> today = occasions.stream()
                .filter(occasion -> day.contains(occasion.time()))
                .toList();
        if (!code.isValid()) {
            String fault = code.digits().startsWith("9") ? "whose MID is not allocated" : "which does not start with 9";
            invalid(
                    today,
                    code.digits().startsWith("9") ? "mid" : "prefix",
                    "A radio sent the ATIS code " + code + ", " + fault + ".");
            // Many radios share a factory's default, so nothing else can be said of it.
            return;
        }
        if (ownership.isRegistered()) {
            docket.silent(Rule.ATIS_UNREGISTERED, "The register covers the code.");
        } else {
            // The vessel's own task knows her row, and is asked about the bursts whose time is sure.
            boolean asked = ownership.sureOwner().isPresent();
            AtisUnregistered.raise(
                    code,
                    today.stream()
                            .filter(occasion -> !asked || !occasion.hasTrustedTime())
                            .map(Occasion::traces)
                            .toList(),
                    ownership.claimants().isEmpty() ? null : Doubt.INCOMPLETE_ROW,
                    docket);
        }
        List<Occasion> placed = occasions.stream()
                .filter(occasion -> occasion.hasTrustedTime()
                        && !docket.terms(Rule.ATIS_CLONED, occasion.traces())
                                .sites()
                                .isEmpty())
                .toList();
        for (int i = 1; i < placed.size(); i++) {
            if (day.contains(placed.get(i).time())) {
                cloned(placed.get(i - 1), placed.get(i));
            }
        }
        AtisSignal.judge(code, day, occasions, docket);
    }

    private void invalid(List<Occasion> today, String detail, String summary) {
        List<Occasion> seen = today.stream()
                .filter(occasion -> {
                    Terms terms = docket.terms(Rule.ATIS_INVALID, occasion.traces());
                    return terms.isEnabled() && !terms.sites().isEmpty();
                })
                .toList();
        if (!seen.isEmpty()) {
            List<Trace> traces = Occasion.tracesOf(seen);
            docket.draft(docket.terms(Rule.ATIS_INVALID, traces), code, traces)
                    .withCode(code)
                    .times(seen.size())
                    .violation(detail, summary);
        }
    }

    private void cloned(Occasion first, Occasion second) {
        List<Trace> traces = Occasion.tracesOf(List.of(first, second));
        Terms terms = docket.terms(Rule.ATIS_CLONED, traces);
        Duration between = Duration.between(first.time(), second.time());
        double sailedKm =
                terms.get(Settings.MARGIN_KM) + terms.get(Settings.MAX_SPEED_KMH) * between.toMillis() / 3.6e6;
        List<Site> here = docket.terms(Rule.ATIS_CLONED, first.traces()).sites();
        List<Site> there = docket.terms(Rule.ATIS_CLONED, second.traces()).sites();
        List<Gap> gaps = here.stream()
                .flatMap(one -> there.stream().map(other -> new Gap(one, other)))
                .sorted(Comparator.comparingDouble(Gap::unheardKm))
                .toList();
        if (gaps.get(0).unheardKm() <= sailedKm) {
            return;
        }
        if (ownership.claimants().size() > 1) {
            docket.silent(Rule.ATIS_CLONED, "Two known ships both have a right to the code.");
        } else if (AtisPosition.isRelayed(traces, terms)) {
            docket.silent(Rule.ATIS_CLONED, "A declared relay may have carried it.");
        } else {
            // One ship would have had to reach even the two sites that lie farthest apart.
            Gap widest = gaps.get(gaps.size() - 1);
            // Both may hear farther than declared, and share the distance between them.
            double shareKm = (widest.unheardKm() - sailedKm) / 2;
            docket.draft(terms, code, traces)
                    .withCode(code)
                    .unlessReached(widest.from, first.time(), widest.from.rangeKm() + shareKm)
                    .unlessReached(widest.to, second.time(), widest.to.rangeKm() + shareKm)
                    .violation(
                            "cloned",
                            "The ATIS code " + code + " was heard at " + widest.from.name() + " and "
                                    + between.toMinutes() + " min later at " + widest.to.name() + ", "
                                    + Math.round(widest.km()) + " km away.");
        }
    }
}
