package org.rhinewatch.core.site;

/** A site as an operator declared it. */
public record Site(SiteId id, String name, double lat, double lon, Zone zone, double rangeKm, boolean simulated) {
    public static final double DEFAULT_RANGE_KM = 30;

    public Position position() {
        return new Position(lat, lon);
    }

    public boolean reaches(Position place) {
        return position().distanceKm(place) <= rangeKm;
    }

    public boolean overlaps(Site other) {
        return position().distanceKm(other.position()) <= rangeKm + other.rangeKm;
    }
}
