package org.rhinewatch.simulator.river;

import java.util.List;
import java.util.OptionalDouble;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.core.site.Zone;

/** A simulated site. */
public record Station(SiteId id, String name, Position position) {
    public static final List<Station> ON_THE_RIVER = List.of(
            new Station(new SiteId("demo-duisburg"), "Duisburg", new Position(51.4553, 6.7279)),
            new Station(new SiteId("demo-wesel"), "Wesel", new Position(51.6461, 6.6068)),
            new Station(new SiteId("demo-lobith"), "Lobith", new Position(51.850, 6.103)),
            new Station(new SiteId("demo-nijmegen"), "Nijmegen", new Position(51.852, 5.860)));

    /** Listens on MF and HF alone. */
    public static final Station COAST =
            new Station(new SiteId("demo-coast"), "Hoek van Holland", new Position(51.985, 4.120));

    private static final double HORIZON_KM = Site.DEFAULT_RANGE_KM - 3;
    private static final double CN_AT_ONE_KM_DB = 45;

    public Zone zone() {
        return equals(COAST) ? Zone.MARITIME : Zone.INLAND;
    }

    /** Carrier to noise of a ship at that place, falling as in free space; empty beyond the horizon. */
    public OptionalDouble cnDb(Position ship) {
        double km = position.distanceKm(ship);
        return km > HORIZON_KM
                ? OptionalDouble.empty()
                : OptionalDouble.of(CN_AT_ONE_KM_DB - 20 * Math.log10(Math.max(1, km)));
    }
}
