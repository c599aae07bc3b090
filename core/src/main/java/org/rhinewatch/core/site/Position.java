package org.rhinewatch.core.site;

import java.util.Locale;

/** A point on the earth, in degrees of WGS 84. */
public record Position(double lat, double lon) {
    private static final double EARTH_RADIUS_KM = 6371;

    public Position {
        if (!(Math.abs(lat) <= 90 && Math.abs(lon) <= 180)) {
            throw new IllegalArgumentException("lat must lie within ±90 and lon within ±180 degrees");
        }
    }

    public double distanceKm(Position other) {
        double north = Math.sin(Math.toRadians(other.lat - lat) / 2);
        double east = Math.sin(Math.toRadians(other.lon - lon) / 2);
        double haversine =
                north * north + Math.cos(Math.toRadians(lat)) * Math.cos(Math.toRadians(other.lat)) * east * east;
        return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(haversine)));
    }

    /** As sailors write it, to the minute: 51°51'N 5°52'E. */
    public String inMinutes() {
        return inMinutes(lat, lat < 0 ? 'S' : 'N') + " " + inMinutes(lon, lon < 0 ? 'W' : 'E');
    }

    private static String inMinutes(double degrees, char side) {
        long minutes = Math.round(Math.abs(degrees) * 60);
        return String.format(Locale.ROOT, "%d°%02d'%c", minutes / 60, minutes % 60, side);
    }

    public boolean liesAtZero() {
        return lat == 0 && lon == 0;
    }
}
