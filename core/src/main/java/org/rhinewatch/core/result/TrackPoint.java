package org.rhinewatch.core.result;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Mmsi;

/** Where an AIS station said that it was. */
public record TrackPoint(
        Mmsi mmsi,
        Instant time,
        boolean timeGuessed,
        double lat,
        double lon,
        @Nullable Double speedKn,
        @Nullable Double courseDeg)
        implements Result {

    /** Tracks are thinned to the first report of each such step. */
    public static final int STEP_S = 5;

    @Override
    public String key() {
        return "track/" + mmsi;
    }
}
