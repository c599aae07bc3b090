package org.rhinewatch.simulator.day;

import java.util.List;
import org.rhinewatch.simulator.river.Station;

/** What befalls which sites, how far into the period, and for how many minutes of a whole day. */
enum Mishap {
    DUCTING(0.08, 40, Post.DUESSELDORF, Post.LOBITH, Post.GORINCHEM),

    /** Seven seconds out, and it says that it may be. */
    UNSYNCHRONISED(0.17, 60, Post.TIEL),

    /** Half a second out, and it does not know. */
    CLOCK_WORSE_THAN_STATED(0.28, 120, Post.WESEL),

    /** Its frames wait in the spool. */
    LINK_DOWN(0.5, 180, Post.LOBITH),
    POWER_CUT(0.55, 45, Post.DUISBURG),
    CABLE_BROKEN(0.65, 60, Post.NIJMEGEN),
    INTERFERENCE(0.75, 40, Post.DUESSELDORF),

    /** So many small craft gather that the slots run short. */
    REGATTA(0.8, 20, Post.GORINCHEM),

    /** Its GPS receiver loses count of the weeks. */
    CLOCK_YEARS_AHEAD(0.9, 2, Post.REES);

    private static final double SHORTEST_MIN = 12;

    private final double share;
    private final double minutes;

    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list of records.
    final List<Station> stations;

    Mishap(double share, double minutes, Station... stations) {
        this.share = share;
        this.minutes = minutes;
        this.stations = List.of(stations);
    }

    Spell in(Spell period) {
        return period.part(
                share, 60 * Math.max(Math.min(minutes, SHORTEST_MIN), Math.rint(minutes * period.lengthS() / 86_400)));
    }
}
