package org.rhinewatch.streams.judging;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.language.Message;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.result.Result;
import org.rhinewatch.core.result.Withdrawal;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.streams.state.Observations;
import org.rhinewatch.streams.state.StoreDeclaration;

/** Puts the lapses of one rule and subject together as one finding, which grows, shrinks or is withdrawn with them. */
@SuppressWarnings("NullAway.Init")
public final class FindingTask extends ContextualProcessor<String, Dispatch, String, Result> {
    private static final String SETTLED = "settled";
    private static final Observations.Declaration<Share> SHARES =
            new Observations.Declaration<>("finding-shares", Share.class, Observations.Expiry.BY_GROUP_AFTER_A_YEAR);
    public static final List<StoreDeclaration> STORES = List.of(SHARES);

    /** Beyond so many shares, those that their tasks have forgotten are summed into one. */
    private static final int KEPT_APART = 200;

    private record Share(Dispatch dispatch, long arrivalMs) {}

    private Observations<Share> shares;

    @Override
    public void init(ProcessorContext<String, Result> context) {
        super.init(context);
        shares = SHARES.open(context);
    }

    @Override
    public void process(Record<String, Dispatch> record) {
        Dispatch dispatch = record.value();
        String id = dispatch.to().findingId();
        if (dispatch.lapses().isEmpty()) {
            shares.remove(id, dispatch.id());
        } else {
            shares.put(id, dispatch.id(), new Share(dispatch, context().currentSystemTimeMs()));
        }
        List<Share> all = shares.group(id);
        List<Finding> standing = standing(all);
        context()
                .forward(record.<Result>withValue(
                        standing.isEmpty() ? new Withdrawal(id, dispatch.silence()) : sum(standing)));
        if (all.size() > KEPT_APART) {
            settle(dispatch.to(), all);
        }
    }

    /** A lapse that had to pass several sites stands only if it came through each. */
    private static List<Finding> standing(List<Share> shares) {
        Map<Lapse, Set<@Nullable SiteId>> ways = new LinkedHashMap<>();
        shares.forEach(share -> share.dispatch
                .lapses()
                .forEach(lapse -> ways.computeIfAbsent(lapse, any -> new HashSet<>())
                        .add(share.dispatch.to().via())));
        return ways.entrySet().stream()
                .filter(came ->
                        came.getValue().size() >= came.getKey().sitesToAsk().size())
                .map(came -> came.getKey().finding())
                .toList();
    }

    private void settle(Dispatch.Address to, List<Share> all) {
        long forgottenMs =
                context().currentSystemTimeMs() - Observations.KEPT.plusDays(1).toMillis();
        List<Share> old =
                all.stream().filter(share -> share.arrivalMs < forgottenMs).toList();
        List<Finding> standing = standing(old);
        if (old.size() > 1 && !standing.isEmpty()) {
            old.forEach(share -> shares.remove(to.findingId(), share.dispatch.id()));
            Dispatch settled = new Dispatch(
                    new Dispatch.Address(to.rule(), to.findingId(), null, 0),
                    SETTLED,
                    List.of(new Lapse(sum(standing), List.of(), List.of())),
                    all.get(0).dispatch.silence());
            shares.put(to.findingId(), settled.id(), new Share(settled, 0));
        }
    }

    /** Only the gravest kind counts, so that a doubtful lapse never adds to an accusation. */
    private static Finding sum(List<Finding> all) {
        Finding.Kind kind =
                all.stream().map(Finding::kind).min(Comparator.naturalOrder()).orElseThrow();
        List<Finding> parts = all.stream()
                .filter(part -> part.kind() == kind)
                .sorted(Comparator.comparing((Finding part) -> !part.timeGuessed())
                        .thenComparing(Finding::until)
                        .thenComparing(Finding::summary))
                .toList();
        Finding last = parts.get(parts.size() - 1);
        List<Finding> dated = parts.stream()
                .filter(part -> part.timeGuessed() == last.timeGuessed())
                .toList();
        SortedMap<String, Message> messages = new TreeMap<>();
        Map<SiteId, Site> sites = new TreeMap<>();
        for (Finding part : parts) {
            messages.put(part.detail(), part.message());
            part.evidence().sites().forEach(site -> sites.put(site.id(), site));
        }
        boolean oneFrequency = parts.stream().allMatch(part -> Objects.equals(part.frequencyHz(), last.frequencyHz()));
        return new Finding(
                last.id(),
                last.rule(),
                kind,
                dated.stream().map(Finding::time).min(Comparator.naturalOrder()).orElseThrow(),
                last.until(),
                parts.stream().mapToInt(Finding::count).sum(),
                last.timeGuessed(),
                parts.stream()
                        .flatMap(part -> part.sites().stream())
                        .distinct()
                        .sorted()
                        .toList(),
                oneFrequency ? last.channel() : null,
                oneFrequency ? last.frequencyHz() : null,
                last.mmsi(),
                last.atis(),
                String.join(" ", messages.keySet()),
                messages.values().stream()
                        .reduce((first, next) -> first.within("two-sentences", next))
                        .orElseThrow(),
                last.clause(),
                new Finding.Evidence(
                        parts.stream()
                                .flatMap(part -> part.evidence().frames().stream())
                                .toList(),
                        List.copyOf(sites.values()),
                        last.evidence().settings()),
                last.incident());
    }
}
