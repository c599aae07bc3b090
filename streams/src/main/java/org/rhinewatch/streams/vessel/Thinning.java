package org.rhinewatch.streams.vessel;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.result.TrackPoint;

/**
 * Drops what would change nothing downstream: a repeat, or a track point that is not the first of its step. Its memory
 * is not stored, so that after a crash it sends too much rather than too little.
 */
public final class Thinning<T> extends ContextualProcessor<String, T, String, T> {
    private static final int REMEMBERED = 10_000;
    private static final Comparator<TrackPoint> EARLIEST = Comparator.comparing(TrackPoint::time)
            .thenComparingDouble(TrackPoint::lat)
            .thenComparingDouble(TrackPoint::lon);

    private record Step(Mmsi mmsi, long number, boolean timeGuessed) {}

    private final Map<Object, T> sent = new LinkedHashMap<>() {
        @Override
        protected boolean removeEldestEntry(Map.Entry<Object, T> eldest) {
            return size() > REMEMBERED;
        }
    };

    @Override
    public void process(Record<String, T> record) {
        T value = record.value();
        Object key = value instanceof TrackPoint point
                ? new Step(
                        point.mmsi(),
                        Math.floorDiv(point.time().getEpochSecond(), TrackPoint.STEP_S),
                        point.timeGuessed())
                : value;
        T before = sent.get(key);
        if (before == null || (before instanceof TrackPoint first && EARLIEST.compare((TrackPoint) value, first) < 0)) {
            sent.put(key, value);
            context().forward(record);
        }
    }

    @Override
    public void close() {
        sent.clear();
    }
}
