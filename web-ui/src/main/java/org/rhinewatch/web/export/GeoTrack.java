package org.rhinewatch.web.export;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.store.traffic.Vessels;

/** A track as a GeoJSON feature (RFC 7946), broken where she was not heard. */
public record GeoTrack(String type, Geometry geometry, Particulars properties) {
    private static final Duration GAP = Duration.ofMinutes(30);

    public record Geometry(String type, List<List<List<Double>>> coordinates) {}

    /** @param times one for each position, in UTC */
    public record Particulars(Mmsi mmsi, List<List<Instant>> times) {}

    public static GeoTrack of(Mmsi mmsi, List<Vessels.Point> points) {
        List<List<Vessels.Point>> legs = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            if (i == 0
                    || points.get(i - 1).time().plus(GAP).isBefore(points.get(i).time())) {
                legs.add(new ArrayList<>());
            }
            legs.get(legs.size() - 1).add(points.get(i));
        }
        // A line needs two positions.
        legs.stream().filter(leg -> leg.size() == 1).forEach(leg -> leg.add(leg.get(0)));
        return new GeoTrack(
                "Feature",
                new Geometry(
                        "MultiLineString",
                        legs.stream()
                                .map(leg -> leg.stream()
                                        .map(point -> List.of(point.lon(), point.lat()))
                                        .toList())
                                .toList()),
                new Particulars(
                        mmsi,
                        legs.stream()
                                .map(leg ->
                                        leg.stream().map(Vessels.Point::time).toList())
                                .toList()));
    }
}
