package org.rhinewatch.streams.transmission;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.rhinewatch.core.frame.FrameRef;
import org.rhinewatch.core.frame.Transmission;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.json.ContentId;
import org.rhinewatch.core.language.Message;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.result.LoggedTransmission;
import org.rhinewatch.core.result.Verdict;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.streams.judging.Docket;
import org.rhinewatch.streams.judging.Lapse;
import org.rhinewatch.streams.rule.AtisMissing;
import org.rhinewatch.streams.rule.Channel70Misuse;
import org.rhinewatch.streams.rule.HeardTransmission;
import org.rhinewatch.streams.rule.Hearing;
import org.rhinewatch.streams.rule.Testimony;
import org.rhinewatch.streams.site.Release;
import org.rhinewatch.streams.site.SiteEvent;
import org.rhinewatch.streams.state.Route;

/** Puts a transmission to every rule and writes down what follows for each of its frames. */
final class Verdicts {
    private static final List<Rule> RULES = List.of(Rule.ATIS_MISSING, Rule.CHANNEL_70_MISUSE);

    private Verdicts() {}

    /** Gives a {@link Release.Proposal} for each frame, and before it each {@link SiteEvent} that it awaits an answer to. */
    static List<Route.Routed<?>> of(HeardTransmission transmission, Predicate<Hearing> toJudge, Docket docket) {
        AtisMissing.judge(transmission, docket);
        Channel70Misuse.judge(transmission, docket);
        Hearing leader = transmission.leader();
        List<Route.Routed<?>> verdicts = new ArrayList<>();
        for (Hearing hearing : transmission.hearings().stream().filter(toJudge).toList()) {
            boolean leads = hearing.equals(leader);
            List<Finding> findings = new ArrayList<>();
            List<FrameRef> witnesses = new ArrayList<>();
            List<SiteId> neighbours = List.of();
            Rule accuses = null;
            List<Verdict.Silence> silences = new ArrayList<>();
            for (Rule rule : RULES) {
                String id = ContentId.of(rule, hearing.frame());
                Lapse lapse = docket.lapsesOf(rule).stream().findFirst().orElse(null);
                if (lapse == null) {
                    silences.add(new Verdict.Silence(id, docket.silenceOf(rule), null));
                    continue;
                }
                accuses = lapse.witnesses().contains(hearing.frame()) ? rule : accuses;
                if (leads) {
                    findings.add(lapse.finding().withId(id));
                    witnesses.addAll(lapse.witnesses());
                    if (rule == Rule.ATIS_MISSING && !witnesses.isEmpty()) {
                        neighbours = transmission.sitesNear(witnesses);
                    }
                } else {
                    silences.add(new Verdict.Silence(
                            id,
                            Message.of("another-finding-stands-for-same-transmission"),
                            ContentId.of(rule, leader.frame())));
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
