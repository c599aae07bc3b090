package org.rhinewatch.simulator.acs;

import java.time.Instant;
import org.rhinewatch.core.channel.HfBand;
import org.rhinewatch.core.site.Position;

/** A rough ionosphere, no forecast: by day and over distance the high bands open, and by night the low ones. */
public final class Propagation {
    /** Under this signal to noise a call is not read. */
    public static final double READABLE_DB = 6;

    private static final double CLOSED_DB = -30;

    private Propagation() {}

    public static double snrDb(HfBand band, Instant time, Position one, Position other) {
        double km = Math.max(10, one.distanceKm(other));
        double mhz = band.acsHz() / 1e6;
        double solarHour = (time.getEpochSecond() / 3600.0 + (one.lon() + other.lon()) / 30) % 24;
        double daylight = Math.max(0, Math.cos(Math.PI * (solarHour - 12) / 14));
        double slant = Math.hypot(1, km / 600);
        double highestMhz = (3 + 4.5 * daylight) * Math.min(3.2, slant);
        double absorptionDb = (15 + 330 * daylight) * slant / Math.pow(mhz + 1.4, 2);
        double skyDb = mhz > highestMhz ? CLOSED_DB : 34 - 20 * Math.log10(slant) - absorptionDb;
        double groundDb = 45 - km * Math.sqrt(mhz) / 14;
        return Math.max(CLOSED_DB, Math.max(skyDb, groundDb));
    }
}
