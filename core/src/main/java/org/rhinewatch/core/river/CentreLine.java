package org.rhinewatch.core.river;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.rhinewatch.core.DataFile;
import org.rhinewatch.core.site.Position;

/** The centre line of the Rhine from Basel, and of the Waal, Nederrijn (on to the sea) and IJssel. */
public final class CentreLine {
    /** The line itself is only good to a few hundred metres, and harbours lie beside it. */
    private static final double NEAR_KM = 2;

    private static final double KM_PER_DEGREE = 111.2;
    private static final List<Reach> REACHES = load();
    private static final Map<String, NavigableMap<Double, Reach>> BY_END_KM = REACHES.stream()
            .collect(groupingBy(
                    reach -> reach.to.waterway,
                    toMap(reach -> reach.to.km, reach -> reach, (first, same) -> first, TreeMap::new)));

    private CentreLine() {}

    private record Point(String waterway, double km, double lon, double lat) {}

    /** A straight piece, from upstream to downstream. */
    private record Reach(Point from, Point to) {
        Position at(double share) {
            return new Position(from.lat + share * (to.lat - from.lat), from.lon + share * (to.lon - from.lon));
        }

        /** How far along the reach the nearest point lies, from 0 to 1. */
        double shareNearest(Position place) {
            double squeeze = Math.cos(Math.toRadians(place.lat()));
            double east = (to.lon - from.lon) * squeeze;
            double north = to.lat - from.lat;
            double along = (place.lon() - from.lon) * squeeze * east + (place.lat() - from.lat) * north;
            return Math.max(0, Math.min(1, along / (east * east + north * north)));
        }

        boolean isWithinLatitudeOf(Position place) {
            double margin = NEAR_KM / KM_PER_DEGREE;
            return place.lat() > Math.min(from.lat, to.lat) - margin
                    && place.lat() < Math.max(from.lat, to.lat) + margin;
        }
    }

    /** Empty beyond the waterway's ends. */
    public static Optional<Position> positionAt(RiverKm place) {
        double km = place.km();
        return Optional.ofNullable(BY_END_KM.get(place.waterway()))
                .map(reaches -> reaches.ceilingEntry(km))
                .map(Map.Entry::getValue)
                .filter(reach -> reach.from.km <= km)
                .map(reach -> reach.at((km - reach.from.km) / (reach.to.km - reach.from.km)));
    }

    /** The nearest waterway and its kilometre to one decimal; empty where none is within 2 km. */
    public static Optional<RiverKm> near(Position place) {
        RiverKm nearest = null;
        double leastKm = NEAR_KM;
        for (Reach reach : REACHES) {
            if (reach.isWithinLatitudeOf(place)) {
                double share = reach.shareNearest(place);
                double awayKm = reach.at(share).distanceKm(place);
                if (awayKm < leastKm) {
                    leastKm = awayKm;
                    double km = reach.from.km + share * (reach.to.km - reach.from.km);
                    nearest = new RiverKm(reach.from.waterway, Math.round(10 * km) / 10.0);
                }
            }
        }
        return Optional.ofNullable(nearest);
    }

    private static List<Reach> load() {
        List<Point> points = DataFile.lines(CentreLine.class, "centre-line.csv").stream()
                .skip(1)
                .map(CentreLine::point)
                .toList();
        List<Reach> reaches = new ArrayList<>();
        for (int i = 1; i < points.size(); i++) {
            if (points.get(i).waterway.equals(points.get(i - 1).waterway)) {
                reaches.add(new Reach(points.get(i - 1), points.get(i)));
            }
        }
        return List.copyOf(reaches);
    }

    private static Point point(String line) {
        String[] cells = line.split(",");
        return new Point(
                cells[0], Double.parseDouble(cells[1]), Double.parseDouble(cells[2]), Double.parseDouble(cells[3]));
    }
}
