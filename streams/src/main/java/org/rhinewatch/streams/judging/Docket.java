package org.rhinewatch.streams.judging;

import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.language.Message;
import org.rhinewatch.core.rule.Regime;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.rule.Terms;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.core.site.SiteId;

/** What the rules make of one scope. They know nothing of Kafka: they read the terms here and write their lapses here. */
public final class Docket {
    /** Keeps a dispatch within one Kafka record. */
    private static final int MOST_LAPSES = 100;

    private static final Message NO_LONGER = Message.of("with-later-frames-or-changed-reference");

    private final Regime regime;
    private final Instant now;
    private final Map<Dispatch.Address, List<Lapse>> lapses = new LinkedHashMap<>();
    private final Map<Rule, Message> silences = new EnumMap<>(Rule.class);
    private @Nullable Instant again;

    public Docket(Regime regime, Instant now) {
        this.regime = regime;
        this.now = now;
    }

    public Regime regime() {
        return regime;
    }

    public Terms terms(Rule rule, List<Trace> heard) {
        return terms(rule, heard, null);
    }

    public Terms terms(Rule rule, List<Trace> heard, @Nullable Position sender) {
        Terms terms = regime.terms(rule, heard.stream().map(Trace::site).toList(), sender);
        if (!terms.isEnabled()) {
            silent(rule, "rule-is-switched-off-there");
        }
        return terms;
    }

    /** @param subject lapses of one rule and subject, from whatever task, make one finding */
    public Draft draft(Terms terms, Object subject, List<Trace> evidence) {
        return new Draft(terms, subject.toString(), evidence, lapse -> {
            List<@Nullable SiteId> ways = new ArrayList<>(lapse.sitesToAsk());
            if (ways.isEmpty()) {
                ways.add(null);
            }
            for (SiteId via : ways) {
                List<Lapse> known;
                int part = 0;
                do {
                    known = lapses.computeIfAbsent(
                            new Dispatch.Address(terms.rule(), lapse.finding().id(), via, part++),
                            any -> new ArrayList<>());
                } while (known.size() == MOST_LAPSES);
                known.add(lapse);
            }
        });
    }

    /** @param reason the key of a message, which is shown if a finding of that rule is withdrawn */
    public void silent(Rule rule, String reason) {
        silences.computeIfAbsent(rule, any -> Message.of(reason));
    }

    public List<Lapse> lapsesOf(Rule rule) {
        return lapses.entrySet().stream()
                .filter(some -> some.getKey().rule() == rule)
                .flatMap(some -> some.getValue().stream())
                .toList();
    }

    /** Why the rule has no lapses here, if it has none. */
    public Message silenceOf(Rule rule) {
        return silences.getOrDefault(rule, NO_LONGER);
    }

    /** By the wall clock. If the time is still to come, the scope is judged again then. */
    public boolean hasPassed(Instant timeOut) {
        boolean passed = !timeOut.isAfter(now);
        if (!passed && (again == null || timeOut.isBefore(again))) {
            again = timeOut;
        }
        return passed;
    }

    Optional<Instant> again() {
        return Optional.ofNullable(again);
    }

    Set<Dispatch.Address> addresses() {
        return lapses.keySet();
    }

    Dispatch dispatch(String from, Dispatch.Address to) {
        return new Dispatch(to, from, lapses.getOrDefault(to, List.of()), silenceOf(to.rule()));
    }
}
