package org.rhinewatch.core.site;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.awt.geom.Line2D;
import java.util.List;
import org.rhinewatch.core.json.Json;

/** A closed line on the map. */
public record Outline(@JsonValue List<Position> corners) {
    private static final int MOST_CORNERS = 1_000;
    private static final double KM_PER_DEGREE = 111.2;

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public Outline {
        corners = Json.listOrEmpty(corners);
        if (corners.size() < 3 || corners.size() > MOST_CORNERS) {
            throw new IllegalArgumentException("an outline needs 3 to " + MOST_CORNERS + " corners");
        }
    }

    /** A line from an inner point to the east crosses the edge an odd number of times. */
    public boolean contains(Position place) {
        boolean inside = false;
        Position from = corners.get(corners.size() - 1);
        for (Position to : corners) {
            if ((from.lat() > place.lat()) != (to.lat() > place.lat())) {
                double share = (place.lat() - from.lat()) / (to.lat() - from.lat());
                inside ^= place.lon() < from.lon() + share * (to.lon() - from.lon());
            }
            from = to;
        }
        return inside;
    }

    /** To its nearest edge, as on a flat map; 0 from within. */
    public double distanceKm(Position place) {
        double squeeze = Math.cos(Math.toRadians(place.lat()));
        double least = contains(place) ? 0 : Double.MAX_VALUE;
        Position from = corners.get(corners.size() - 1);
        for (Position to : corners) {
            least = Math.min(
                    least,
                    Line2D.ptSegDist(
                            from.lon() * squeeze,
                            from.lat(),
                            to.lon() * squeeze,
                            to.lat(),
                            place.lon() * squeeze,
                            place.lat()));
            from = to;
        }
        return least * KM_PER_DEGREE;
    }
}
