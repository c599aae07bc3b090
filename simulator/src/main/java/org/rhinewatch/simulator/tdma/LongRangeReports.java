package org.rhinewatch.simulator.tdma;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.ais.AreaFields;
import org.rhinewatch.core.ais.BaseStationReport;
import org.rhinewatch.core.ais.GroupAssignment;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.channel.Slots;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.site.Position;

/** A ship's message 27, every three minutes on channels 75 and 76 in turn. */
public final class LongRangeReports {
    private static final int INTERVAL = 3 * Slots.PER_MINUTE;

    private final Transponder station;
    private final Suppression suppression;
    private final Map<Mmsi, Long> switchedOffAt = new HashMap<>();
    private final Map<Mmsi, GroupAssignment> coverage = new HashMap<>();
    private long baseHeardAt;

    /** When a ship keeps message 27 to herself. */
    public enum Suppression {
        /** M.1371-5: inside the area of a base station whose message 4 switches it off. */
        IN_COVERAGE_AREA,

        /** As the ITU-R report on satellite detection proposed, § 3.2: after any message 4. */
        NEAR_ANY_BASE,

        /** A fault. */
        NEVER
    }

    private LongRangeReports(Transponder station, Suppression suppression) {
        this.station = station;
        this.suppression = suppression;
    }

    public static void start(Transponder station, Suppression suppression) {
        LongRangeReports reports = new LongRangeReports(station, suppression);
        station.listen((sending, message) -> reports.hear(message));
        long first = station.ready() + station.random().nextInt(INTERVAL);
        Supplier<Channel> channels = new Broadcasts(station, first, INTERVAL).inTurn(Channel.LONG_RANGE);
        station.every(first, INTERVAL, () -> {
            if (!reports.isSuppressed()) {
                Channel channel = channels.get();
                RandomAccess.send(station, channel, 1, () -> Ais.of(Messages.longRange(station), channel));
            }
        });
    }

    private void hear(AisMessage message) {
        if (message.type() == 4) {
            baseHeardAt = station.now();
            boolean wanted = Boolean.TRUE.equals(message.get(BaseStationReport.LONG_RANGE_WANTED));
            switchedOffAt.put(message.mmsi(), wanted ? 0 : station.now());
        } else if (message instanceof GroupAssignment group
                && requireNonNull(group.get(GroupAssignment.STATION_TYPE)) == GroupAssignment.COVERAGE_AREA) {
            coverage.put(message.mmsi(), group);
        }
    }

    private boolean isSuppressed() {
        long fresh = station.now() - INTERVAL;
        return switch (suppression) {
            case IN_COVERAGE_AREA ->
                coverage.values().stream()
                        .anyMatch(area -> switchedOffAt.getOrDefault(area.mmsi(), 0L) > fresh && isInside(area));
            case NEAR_ANY_BASE -> baseHeardAt > fresh;
            case NEVER -> false;
        };
    }

    private boolean isInside(GroupAssignment group) {
        Position here = station.fix().position();
        AreaFields area = GroupAssignment.AREA;
        return here.lat() >= requireNonNull(group.get(area.south()))
                && here.lat() <= requireNonNull(group.get(area.north()))
                && here.lon() >= requireNonNull(group.get(area.west()))
                && here.lon() <= requireNonNull(group.get(area.east()));
    }
}
