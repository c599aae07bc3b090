package org.rhinewatch.simulator.day;

import java.util.List;
import java.util.SplittableRandom;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.simulator.river.Station;

/**
 * A site's mast and receivers. The platform is told only where it stands.
 *
 * @param voiceNoiseDbfs with {@code dataNoiseDbfs}, the gains of its two dongles
 * @param seed chooses the land around it
 */
record Post(
        Station station,
        Outfit outfit,
        double heightM,
        double voiceNoiseDbfs,
        double dataNoiseDbfs,
        double tunerErrorHz,
        double clockErrorS,
        long seed) {
    static final Station DUESSELDORF = station("duesseldorf", "Düsseldorf", 51.228, 6.768);
    static final Station DUISBURG = Station.ON_THE_RIVER.get(0);
    static final Station WESEL = Station.ON_THE_RIVER.get(1);
    static final Station REES = station("rees", "Rees", 51.760, 6.395);
    static final Station EMMERICH = station("emmerich", "Emmerich", 51.832, 6.245);
    static final Station LOBITH = Station.ON_THE_RIVER.get(2);
    static final Station NIJMEGEN = Station.ON_THE_RIVER.get(3);
    static final Station TIEL = station("tiel", "Tiel", 51.885, 5.435);
    static final Station GORINCHEM = station("gorinchem", "Gorinchem", 51.829, 4.972);

    static final List<Station> STATIONS =
            List.of(DUESSELDORF, DUISBURG, WESEL, REES, EMMERICH, LOBITH, NIJMEGEN, TIEL, GORINCHEM, Station.COAST);

    enum Outfit {
        /** Clock and tuners follow GPS. */
        DISCIPLINED,

        /** Dongles, and a clock that follows NTP. */
        PLAIN,

        /** Only a marine radio on channel 10, which mutes ATIS. */
        MUTING_RADIO
    }

    static List<Post> all(long seed) {
        SplittableRandom random = new SplittableRandom(seed).split();
        return STATIONS.stream()
                .map(station -> {
                    boolean exact = station.equals(DUISBURG) || station.equals(NIJMEGEN);
                    return new Post(
                            station,
                            exact ? Outfit.DISCIPLINED : station.equals(EMMERICH) ? Outfit.MUTING_RADIO : Outfit.PLAIN,
                            random.nextDouble(12, 36),
                            random.nextDouble(-68, -58),
                            random.nextDouble(-72, -62),
                            exact ? 0 : random.nextDouble(-400, 400),
                            exact ? random.nextDouble(-1e-4, 1e-4) : random.nextDouble(-0.06, 0.06),
                            random.nextLong());
                })
                .toList();
    }

    SiteId id() {
        return station.id();
    }

    boolean is(Station other) {
        return station.equals(other);
    }

    boolean hasDongles() {
        return outfit != Outfit.MUTING_RADIO;
    }

    double tunerErrorHzAt(double epochS) {
        return outfit == Outfit.DISCIPLINED ? 0 : tunerErrorHz + Aerial.driftHz(seed, epochS);
    }

    private static Station station(String id, String name, double lat, double lon) {
        return new Station(new SiteId("demo-" + id), name, new Position(lat, lon));
    }
}
