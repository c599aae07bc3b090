package org.rhinewatch.streams.code;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.language.Message;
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
            boolean mid = code.digits().startsWith("9");
            invalid(
                    today,
                    mid ? "mid" : "prefix",
                    Message.of(mid ? "radio-sent-atis-code-whose-mid" : "radio-sent-atis-code-which-does", code));
            // Many radios share a factory's default, so nothing else can be said of it.
            return;
        }
        if (ownership.isRegistered()) {
            docket.silent(Rule.ATIS_UNREGISTERED, "register-covers-code");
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

    private void invalid(List<Occasion> today, String detail, Message what) {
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
                    .violation(detail, what);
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
            docket.silent(Rule.ATIS_CLONED, "two-known-ships-both-have-right-to-code");
        } else if (AtisPosition.isRelayed(traces, terms)) {
            docket.silent(Rule.ATIS_CLONED, "declared-relay-may-have-carried-it");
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
                            Message.of(
                                    "atis-code-was-heard-at-and-min",
                                    code,
                                    widest.from.name(),
                                    between.toMinutes(),
                                    widest.to.name(),
                                    Math.round(widest.km())));
        }
    }
}
