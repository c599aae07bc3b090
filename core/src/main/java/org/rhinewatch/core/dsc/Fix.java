package org.rhinewatch.core.dsc;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.site.Position;

/**
 * A position as a call states it.
 *
 * @param position null where it is unknown or impossible
 * @param time when it was valid, in UTC
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Fix(
        @Nullable Position position,
        @JsonProperty("position_time") @Nullable LocalTime time) {
    /** @param decimals four further digits of each of the minutes, or empty */
    static Fix read(List<Integer> position, List<Integer> time, String decimals) {
        boolean timed = time.size() == 2 && time.get(0) < 24 && time.get(1) < 60;
        return new Fix(
                position(DscCall.digits(position), decimals.isEmpty() ? "00000000" : decimals),
                timed ? LocalTime.of(time.get(0), time.get(1)) : null);
    }

    private static @Nullable Position position(String digits, String decimals) {
        if (!digits.matches("[0-3]\\d\\d[0-5]\\d\\d{3}[0-5]\\d")) {
            return null;
        }
        double lat = number(digits, 1, 3) + (number(digits, 3, 5) + number(decimals, 0, 4) / 1e4) / 60;
        double lon = number(digits, 5, 8) + (number(digits, 8, 10) + number(decimals, 4, 8) / 1e4) / 60;
        return inQuadrant(number(digits, 0, 1), lat, lon);
    }

    /** The quadrants are NE, NW, SE and SW. */
    static @Nullable Position inQuadrant(int quadrant, double lat, double lon) {
        return lat > 90 || lon > 180
                ? null
                : new Position(rounded(quadrant >= 2 ? -lat : lat), rounded(quadrant % 2 == 1 ? -lon : lon));
    }

    static int number(String digits, int from, int to) {
        return Integer.parseInt(digits, from, to, 10);
    }

    private static double rounded(double degrees) {
        return Math.round(degrees * 1e7) / 1e7;
    }

    /** The position, unless it is the 0° 0° of a radio that never had one. */
    public Optional<Position> credible() {
        return Optional.ofNullable(position).filter(place -> !place.liesAtZero());
    }
}
