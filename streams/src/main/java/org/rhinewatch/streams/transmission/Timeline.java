package org.rhinewatch.streams.transmission;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Finds the things whose start or end lies nearest to a time. */
final class Timeline<T> {
    private record Edge<T>(long timeMs, T item) {}

    private final List<Edge<T>> edges = new ArrayList<>();

    Timeline(List<T> items, Function<T, Instant> start, Function<T, Instant> end) {
        for (T item : items) {
            edges.add(new Edge<>(start.apply(item).toEpochMilli(), item));
            edges.add(new Edge<>(end.apply(item).toEpochMilli(), item));
        }
        edges.sort(Comparator.comparingLong(Edge::timeMs));
    }

    /**
     * Gives an item once for each of its edges.
     *
     * @param most edges on either side, so that a crowded minute costs no more for each hearing than a quiet one
     */
    void near(Instant time, long withinMs, int most, Consumer<T> found) {
        long timeMs = time.toEpochMilli();
        int first = firstFrom(timeMs);
        for (int i = Math.max(0, first - most); i < Math.min(edges.size(), first + most); i++) {
            if (Math.abs(edges.get(i).timeMs - timeMs) <= withinMs) {
                found.accept(edges.get(i).item);
            }
        }
    }

    private int firstFrom(long timeMs) {
        int low = 0;
        int high = edges.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (edges.get(middle).timeMs < timeMs) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
