package org.rhinewatch.streams.vessel;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.function.BinaryOperator;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Basis;
import org.rhinewatch.core.identity.CallSign;
import org.rhinewatch.core.identity.LinkKind;
import org.rhinewatch.core.result.Link;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.streams.state.Recent;

/** Drops what would change nothing downstream: a repeat, or a report that does not stand for its step. */
public final class Thinning<T> extends ContextualProcessor<String, T, String, T> {
    private record Identifier(
            String station,
            LinkKind kind,
            String value,
            Basis basis,
            @Nullable CallSign sentWith,
            boolean timeGuessed,
            boolean repaired) {}

    private record Audience(String station, SiteId site, boolean timeGuessed, boolean repaired) {}

    private final Recent<Object, Boolean> sent = new Recent<>(30_000);
    private final Recent<Identifier, Instant> linkMinutes = new Recent<>(30_000);
    private final Recent<Audience, Instant> audienceHours = new Recent<>(50_000);
    private final Recent<Object, Instant> firstTimes = new Recent<>(30_000);
    private final Recent<Object, Instant> lastTimes = new Recent<>(30_000);
    private final Sampler sampler = new Sampler();

    @Override
    public void process(Record<String, T> record) {
        if (isNeeded(record.value())) {
            context().forward(record);
        }
    }

    private boolean isNeeded(T value) {
        if (value instanceof VesselEvent.Described described) {
            return isFirstOrLast(described.id(), described.trace().time());
        }
        if (value instanceof Link link) {
            return isNews(link);
        }
        return value instanceof Seen seen ? sampler.admits(seen) : sent.isNews(value, true);
    }

    /** The store keeps a link's minutes apart from the sites that have heard the station's MMSI. */
    private boolean isNews(Link link) {
        boolean newMinute = linkMinutes.isNews(
                new Identifier(
                        link.station(),
                        link.kind(),
                        link.value(),
                        link.basis(),
                        link.sentWith(),
                        link.timeGuessed(),
                        link.repaired()),
                link.minute());
        boolean newAtSite = link.kind() == LinkKind.MMSI
                && audienceHours.isNews(
                        new Audience(link.station(), link.site(), link.timeGuessed(), link.repaired()),
                        link.minute().truncatedTo(ChronoUnit.HOURS));
        return newMinute || newAtSite;
    }

    private boolean isFirstOrLast(Object step, Instant time) {
        Instant first = firstTimes.merge(step, time, BinaryOperator.minBy(Comparator.naturalOrder()));
        Instant last = lastTimes.merge(step, time, BinaryOperator.maxBy(Comparator.naturalOrder()));
        return time.equals(first) || time.equals(last);
    }
}
