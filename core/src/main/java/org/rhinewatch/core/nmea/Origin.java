package org.rhinewatch.core.nmea;

import org.jspecify.annotations.Nullable;

/** When, and at which station, a feed says that a message was received. */
record Origin(@Nullable Stamp stamp, @Nullable String station) {
    static final Origin UNKNOWN = new Origin(null, null);

    private static final int MAX_STATION_LENGTH = 64;

    Origin {
        station = station == null || station.isBlank()
                ? null
                : station.substring(0, Math.min(station.length(), MAX_STATION_LENGTH));
    }

    /** A Gatehouse line names the station by its MMSI, or else by country and region. */
    static Origin ofGatehouse(Sentence sentence) {
        String region = sentence.field(9).isEmpty() ? "" : sentence.field(9) + "/" + sentence.field(10);
        return new Origin(Stamp.ofGatehouse(sentence), sentence.field(11).isEmpty() ? region : sentence.field(11));
    }

    Origin or(Origin other) {
        return new Origin(stamp != null ? stamp : other.stamp, station != null ? station : other.station);
    }
}
