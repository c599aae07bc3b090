package org.rhinewatch.streams.transmission;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.rhinewatch.core.frame.FrameRef;
import org.rhinewatch.core.frame.Transmission;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.json.ContentId;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.result.LoggedTransmission;
import org.rhinewatch.core.result.Verdict;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.rule.Terms;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.streams.rule.HeardTransmission;
import org.rhinewatch.streams.rule.Hearing;
import org.rhinewatch.streams.rule.Ruling;
import org.rhinewatch.streams.rule.Testimony;
import org.rhinewatch.streams.rule.TransmissionRule;
import org.rhinewatch.streams.site.Release;
import org.rhinewatch.streams.site.SiteEvent;
import org.rhinewatch.streams.state.Route;

/** Puts a transmission to every rule and writes down what follows for each of its frames. */
final class Verdicts {
    private Verdicts() {}

    /** Gives a {@link Release.Proposal} for each frame, and before it each {@link SiteEvent} that it awaits an answer to. */
    static List<Route.Routed<?>> of(HeardTransmission transmission, Predicate<Hearing> toJudge) {
        Hearing leader = transmission.leader();
        List<Ruling> rulings = TransmissionRule.all().stream()
                .map(rule -> {
                    Terms terms = transmission.terms(rule.rule());
                    return terms.isEnabled()
                            ? rule.judge(transmission, terms)
                            : new Ruling.Silent("The rule is switched off there.");
                })
                .toList();
        List<Route.Routed<?>> verdicts = new ArrayList<>();
        for (Hearing hearing : transmission.hearings().stream().filter(toJudge).toList()) {
            boolean leads = hearing.equals(leader);
            List<Finding> findings = new ArrayList<>();
            List<FrameRef> witnesses = new ArrayList<>();
            List<SiteId> neighbours = List.of();
            Rule accuses = null;
            List<Verdict.Silence> silences = new ArrayList<>();
            for (int i = 0; i < rulings.size(); i++) {
                TransmissionRule rule = TransmissionRule.all().get(i);
                String id = findingId(rule, hearing);
                if (rulings.get(i) instanceof Ruling.Raised raised
                        && raised.witnesses().contains(hearing.frame())) {
                    accuses = rule.rule();
                }
                if (rulings.get(i) instanceof Ruling.Silent silent) {
                    silences.add(new Verdict.Silence(id, silent.reason(), null));
                } else if (rulings.get(i) instanceof Ruling.Raised raised && leads) {
                    findings.add(finding(id, rule, raised, transmission));
                    witnesses.addAll(raised.witnesses());
                    if (rule.rule() == Rule.ATIS_MISSING && !witnesses.isEmpty()) {
                        neighbours = transmission.sitesNear(witnesses);
                    }
                } else {
                    silences.add(new Verdict.Silence(
                            id, "Another finding stands for the same transmission.", findingId(rule, leader)));
                }
            }
            Transmission carrier = hearing.carrier();
            if (carrier != null) {
                verdicts.add(SiteEvent.BY_SITE.carrying(new SiteEvent.Testified(
                        hearing.site(), Testimony.of(hearing, carrier, transmission, accuses))));
            }
            neighbours.forEach(
                    site -> verdicts.add(SiteEvent.BY_SITE.carrying(new SiteEvent.Asked(site, leader.frame()))));
            verdicts.add(Release.BY_FRAME.carrying(new Release.Proposal(
                    new Verdict(hearing.frame(), leads ? logEntry(transmission) : null, findings, silences),
                    witnesses,
                    neighbours)));
        }
        return verdicts;
    }

    private static String findingId(TransmissionRule rule, Hearing hearing) {
        return ContentId.of(rule.rule(), hearing.frame());
    }

    private static Finding finding(
            String id, TransmissionRule rule, Ruling.Raised raised, HeardTransmission transmission) {
        List<FrameRef> frames =
                transmission.hearings().stream().map(Hearing::frame).toList();
        Terms terms = transmission.terms(rule.rule());
        return new Finding(
                id,
                rule.rule().toString(),
                raised.kind(),
                transmission.start(),
                transmission.leader().end(),
                1,
                transmission.leader().isTimeGuessed(),
                transmission.siteIds(),
                transmission.channel(),
                transmission.channel().frequencyHz(),
                null,
                transmission.sender().orElse(null),
                raised.detail(),
                raised.summary(),
                rule.rule().clause(),
                new Finding.Evidence(frames, terms.sites(), terms.applied()),
                null);
    }

    private static LoggedTransmission logEntry(HeardTransmission transmission) {
        List<Hearing.Call> calls = transmission.hearings().stream()
                .map(Hearing::call)
                .filter(Objects::nonNull)
                .toList();
        List<Mmsi> callers = calls.stream()
                .map(Hearing.Call::caller)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return new LoggedTransmission(
                transmission.start(),
                transmission.leader().end(),
                transmission.leader().isTimeGuessed(),
                transmission.channel(),
                transmission.siteIds(),
                transmission.content(),
                transmission.codes(),
                calls.stream().map(Hearing.Call::sentence).distinct().toList(),
                callers.size() == 1 ? callers.get(0) : null,
                calls.stream().anyMatch(Hearing.Call::distress),
                transmission.hearings().stream()
                        .filter(hearing -> hearing.carrier() != null)
                        .map(hearing -> new LoggedTransmission.Signal(
                                hearing.site(),
                                hearing.strength().levelDbfs(),
                                hearing.strength().offsetHz()))
                        .toList());
    }
}
