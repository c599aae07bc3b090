package org.rhinewatch.simulator.day;

import java.time.Instant;

/** A stretch of time. Throughout this package, times are seconds since 1970. */
record Spell(double fromS, double untilS) {
    static Instant instant(double epochS) {
        return Instant.EPOCH.plusNanos(1_000 * Math.round(1e6 * epochS));
    }

    static double seconds(Instant time) {
        return time.getEpochSecond() + time.getNano() / 1e9;
    }

    double lengthS() {
        return untilS - fromS;
    }

    boolean contains(double atS) {
        return atS >= fromS && atS < untilS;
    }

    boolean overlaps(Spell other) {
        return fromS < other.untilS && other.fromS < untilS;
    }

    Spell widened(double byS) {
        return new Spell(fromS - byS, untilS + byS);
    }

    /** It begins on a whole minute, so far in. */
    Spell part(double share, double lengthS) {
        double startS = 60 * Math.ceil((fromS + share * lengthS()) / 60);
        return new Spell(startS, startS + lengthS);
    }
}
