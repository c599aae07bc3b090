package org.rhinewatch.store.load;

import static java.time.temporal.ChronoUnit.MINUTES;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A period as the fewest stored steps: whole days in its middle, and ever shorter steps towards its ends. */
public record Cover(List<Piece> pieces) {
    private static final Instant EARLIEST = Instant.parse("0001-01-01T00:00:00Z");
    private static final Instant LATEST = Instant.parse("9999-01-01T00:00:00Z");

    public record Piece(int stepMin, Instant from, Instant to) {}

    /** @param stepsMin rising, each a multiple of the one before; the period's ends are rounded up to the first */
    public static Cover of(@Nullable Instant from, @Nullable Instant to, List<Integer> stepsMin) {
        List<Piece> pieces = new ArrayList<>();
        split(
                ceiling(requireNonNullElse(from, EARLIEST), stepsMin.get(0)),
                ceiling(requireNonNullElse(to, LATEST), stepsMin.get(0)),
                stepsMin,
                pieces);
        return new Cover(pieces);
    }

    static Instant floor(Instant time, long stepMin) {
        return Instant.ofEpochSecond(Math.floorDiv(time.getEpochSecond(), 60 * stepMin) * 60 * stepMin);
    }

    /** A condition on the columns {@code step_min} and {@code time}, and for single minutes also on {@code quarter}. */
    public String condition() {
        return Stream.concat(
                        Stream.of("false"),
                        pieces.stream()
                                .map(piece ->
                                        "step_min = " + piece.stepMin + " AND " + within("time", piece.from, piece.to)
                                                + (piece.stepMin == 1
                                                        ? " AND " + within("quarter", floor(piece.from, 15), piece.to)
                                                        : "")))
                .collect(joining(" OR "));
    }

    private static void split(Instant from, Instant to, List<Integer> stepsMin, List<Piece> pieces) {
        if (!from.isBefore(to)) {
            return;
        }
        int longest = stepsMin.get(stepsMin.size() - 1);
        List<Integer> shorter = stepsMin.subList(0, stepsMin.size() - 1);
        Instant first = ceiling(from, longest);
        Instant end = floor(to, longest);
        if (first.isBefore(end)) {
            pieces.add(new Piece(longest, first, end));
            split(from, first, shorter, pieces);
            split(end, to, shorter, pieces);
        } else {
            split(from, to, shorter, pieces);
        }
    }

    private static Instant ceiling(Instant time, int stepMin) {
        return floor(time.minusNanos(1), stepMin).plus(stepMin, MINUTES);
    }

    // Numbers in the text rather than parameters, so that the planner sees the ranges.
    private static String within(String column, Instant from, Instant to) {
        return column + " >= to_timestamp(" + from.getEpochSecond() + ") AND " + column + " < to_timestamp("
                + to.getEpochSecond() + ")";
    }
}
