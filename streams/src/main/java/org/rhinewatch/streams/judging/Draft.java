package org.rhinewatch.streams.judging;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.frame.FrameRef;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.json.ContentId;
import org.rhinewatch.core.language.Message;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.result.Incident;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.rule.Terms;
import org.rhinewatch.core.site.Site;

/** A lapse while a rule writes it down. */
public final class Draft {
    private final Terms terms;
    private final String subject;
    private final List<Trace> traces;
    private final Consumer<Lapse> docket;
    private final List<Lapse.Reach> reaches = new ArrayList<>();
    private final List<Trace> cited = new ArrayList<>();
    private List<FrameRef> witnesses = List.of();
    private Instant time;
    private Instant until;
    private int count = 1;
    private @Nullable Mmsi mmsi;
    private @Nullable AtisCode atis;
    private @Nullable Incident incident;

    Draft(Terms terms, String subject, List<Trace> traces, Consumer<Lapse> docket) {
        this.terms = terms;
        this.subject = subject;
        this.docket = docket;
        this.traces = traces.stream().sorted(Comparator.comparing(Trace::frame)).toList();
        time = this.traces.get(0).time();
        until = this.traces.get(traces.size() - 1).time();
    }

    public Draft by(@Nullable Mmsi station) {
        mmsi = station;
        return this;
    }

    public Draft withCode(@Nullable AtisCode code) {
        atis = code;
        return this;
    }

    /** A frame that bears on it, though it is not of the deed itself. */
    public Draft citing(Trace trace) {
        cited.add(trace);
        return this;
    }

    public Draft times(int seen) {
        count = seen;
        return this;
    }

    public Draft lasting(Instant from, Instant to) {
        time = from;
        until = to;
        return this;
    }

    public Draft about(Incident distress) {
        incident = distress;
        return this;
    }

    /** Ducting, or a better antenna than was declared, excuses it. */
    public Draft unlessReached(Site site, Instant when, double distanceKm) {
        reaches.add(new Lapse.Reach(site, when, distanceKm));
        return this;
    }

    /** The sites of these hearings may yet object. */
    public Draft provenBy(List<FrameRef> hearings) {
        witnesses = hearings;
        return this;
    }

    public void violation(String detail, Message what) {
        raise(Finding.Kind.VIOLATION, detail, what);
    }

    public void alert(String detail, Message what) {
        raise(Finding.Kind.ALERT, detail, what);
    }

    /** @param doubt the key of the message that follows after "but" */
    public void possible(String detail, Message what, String doubt) {
        raise(Finding.Kind.POSSIBLE, detail, what.within("but", Message.of(doubt)));
    }

    /** Nothing is raised where the rule is off, and an undeclared site accuses nobody. */
    public void raise(Finding.Kind kind, String detail, Message what) {
        if (!terms.isEnabled() || (terms.sites().isEmpty() && kind != Finding.Kind.ALERT)) {
            return;
        }
        Trace first = traces.get(0);
        Finding.Evidence evidence = new Finding.Evidence(
                Stream.concat(traces.stream(), cited.stream()).map(Trace::frame).toList(),
                terms.sites(),
                terms.applied());
        Rule rule = terms.rule();
        docket.accept(new Lapse(
                new Finding(
                        ContentId.of(rule, subject, kind == Finding.Kind.REMARK ? detail : ""),
                        rule.toString(),
                        kind,
                        time,
                        until,
                        count,
                        traces.stream().allMatch(Trace::isTimeGuessed),
                        traces.stream().map(Trace::site).distinct().sorted().toList(),
                        first.channel(),
                        first.frequencyHz(),
                        mmsi,
                        atis,
                        detail,
                        what,
                        rule.clause(),
                        evidence,
                        incident),
                List.copyOf(reaches),
                witnesses));
    }
}
