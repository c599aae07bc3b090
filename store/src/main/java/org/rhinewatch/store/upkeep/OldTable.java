package org.rhinewatch.store.upkeep;

import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.result.LoadMinute;
import org.rhinewatch.core.result.SlotMap;
import org.rhinewatch.core.result.SlotMinute;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.block.BlockFormat;
import org.rhinewatch.store.block.BlockRows;
import org.rhinewatch.store.block.Place;
import org.rhinewatch.store.db.Sql;
import org.rhinewatch.store.frame.Frames;
import org.rhinewatch.store.frame.OldFrames;
import org.rhinewatch.store.load.LoadWrites;
import org.rhinewatch.store.load.SlotCount;
import org.rhinewatch.store.load.SlotMinutes;
import org.rhinewatch.store.load.SlotSums;
import org.rhinewatch.store.track.Fix;
import org.rhinewatch.store.track.Sightings;
import org.rhinewatch.store.track.Tracks;

/**
 * A table of release 0.1.0, and how its rows are fed to today's writers. Those do not mind the order, so new rows may arrive
 * meanwhile.
 *
 * @param key the columns of its primary key
 * @param rows those that are needed
 * @param erasure takes one vessel out, given {@code her.vessel} and {@code her.quoted}
 */
record OldTable<R>(
        String name, String key, String rows, int rowsAtOnce, Class<R> type, Writer<R> writer, List<String> erasure) {
    interface Writer<R> {
        void write(Sql sql, List<R> rows) throws SQLException;
    }

    private record Point(Mmsi mmsi, Instant time, double lat, double lon) {}

    private record Sighting(
            SiteId site,
            Mmsi mmsi,
            Instant time,
            double lat,
            double lon,
            @Nullable Double levelDb) {}

    private record Use(
            int stepMin,
            SiteId site,
            Channel channel,
            Instant time,
            String mmsi,
            int messageType,
            long bursts,
            long slots) {}

    private record Slots(
            SiteId site,
            Channel channel,
            Instant minute,
            boolean timeGuessed,
            int observations,
            List<SlotMinute.User> users,
            SlotMap map,
            boolean summed) {
        SlotMinute result() {
            return new SlotMinute(site, channel, minute, timeGuessed, observations, users, map);
        }
    }

    private record Load(
            SiteId site,
            Channel channel,
            Instant time,
            boolean timeGuessed,
            double observedS,
            double busyS,
            @Nullable Double thresholdDb,
            int observations,
            @Nullable Integer slotsUsed,
            int slotsGarbled,
            int slotsAnnounced,
            int slotsReserved,
            int slotsBinary,
            boolean lowerBound,
            int feedStations) {
        LoadMinute result() {
            return new LoadMinute(
                    site,
                    channel,
                    time,
                    timeGuessed,
                    observedS,
                    busyS,
                    thresholdDb,
                    observations,
                    slotsUsed == null
                            ? null
                            : new LoadMinute.SlotCounts(
                                    slotsUsed,
                                    slotsGarbled,
                                    slotsAnnounced,
                                    slotsReserved,
                                    slotsBinary,
                                    lowerBound,
                                    feedStations));
        }
    }

    /** Frames come last, because they can be read before they are converted. */
    static final List<OldTable<?>> ALL = List.of(
            new OldTable<>(
                    "old_track_point",
                    "mmsi, minute",
                    "true",
                    20_000,
                    Point.class,
                    (sql, rows) -> Tracks.add(
                            sql,
                            rows.stream()
                                    .map(row -> Fix.of(row.mmsi, row.time, row.lat, row.lon, null))
                                    .toList()),
                    List.of("DELETE FROM old_track_point USING her WHERE mmsi = vessel")),
            new OldTable<>(
                    "old_load_step",
                    "step_min, site, channel, time",
                    "step_min = 1",
                    5_000,
                    Load.class,
                    OldTable::writeLoad,
                    List.of()),
            new OldTable<>(
                    "old_slot_use",
                    "step_min, site, channel, time, mmsi, message_type",
                    "true",
                    20_000,
                    Use.class,
                    OldTable::writeUse,
                    List.of("""
                            , gone AS (DELETE FROM old_slot_use USING her WHERE mmsi = vessel RETURNING old_slot_use.*)
                            INSERT INTO old_slot_use AS old SELECT step_min, site, channel, time, '000000000', message_type, bursts, slots FROM gone
                            ON CONFLICT (step_min, site, channel, time, mmsi, message_type)
                            DO UPDATE SET bursts = old.bursts + excluded.bursts, slots = old.slots + excluded.slots""")),
            new OldTable<>(
                    "old_sighting",
                    "site, minute, mmsi",
                    "true",
                    20_000,
                    Sighting.class,
                    (sql, rows) -> new BlockRows()
                            .add(
                                    Sightings.BLOCKS,
                                    rows.stream()
                                            .collect(Collectors.groupingBy(
                                                    row -> Place.minuteOf(row.site, row.time),
                                                    Collectors.mapping(
                                                            row -> Fix.of(
                                                                    row.mmsi, row.time, row.lat, row.lon, row.levelDb),
                                                            Collectors.toList()))))
                            .writeAsPieces(sql),
                    List.of("DELETE FROM old_sighting USING her WHERE mmsi = vessel COLLATE \"C\"")),
            new OldTable<>(
                    "old_slot_minute",
                    "site, channel, minute",
                    "true",
                    200,
                    Slots.class,
                    OldTable::writeSlots,
                    List.of("""
                            UPDATE old_slot_minute
                            SET users = replace(users::text, vessel, '000000000')::json, map = replace(map::text, vessel, '000000000')::json
                            FROM her WHERE strpos(users::text || map::text, vessel) > 0""")),
            new OldTable<>(
                    "old_frame",
                    "time, site, id",
                    "true",
                    20_000,
                    OldFrames.Row.class,
                    (sql, rows) -> Frames.piecesOf(
                                    rows.stream().map(OldFrames.Row::frame).toList())
                            .writeAsPieces(sql),
                    List.of(
                            "DELETE FROM old_frame USING her WHERE mmsi = vessel::int OR type IN ('atis', 'dsc', 'transmission') AND json ~ quoted")));

    private static void writeLoad(Sql sql, List<Load> rows) throws SQLException {
        LoadWrites.lock(sql);
        LoadWrites.write(sql, rows.stream().map(Load::result).toList());
    }

    private static void writeUse(Sql sql, List<Use> rows) throws SQLException {
        BlockRows pieces = new BlockRows();
        rows.stream()
                .collect(Collectors.groupingBy(
                        Use::stepMin,
                        Collectors.groupingBy(
                                row -> new Place(row.site, row.time),
                                Collectors.mapping(
                                        row -> new SlotCount(
                                                row.channel,
                                                row.mmsi.isEmpty() ? SlotCount.REPEATERS : BlockFormat.key(row.mmsi),
                                                row.messageType,
                                                row.bursts,
                                                row.slots),
                                        Collectors.toList()))))
                .forEach((stepMin, counts) -> pieces.add(stepMin == 60 ? SlotSums.HOURS : SlotSums.DAYS, counts));
        pieces.writeAsPieces(sql);
    }

    /** Merging a minute will count it, so one that the old sums counted already is taken out of them. */
    private static void writeSlots(Sql sql, List<Slots> rows) throws SQLException {
        SlotMinutes.piecesOf(rows.stream().map(Slots::result).toList()).writeAsPieces(sql);
        SlotSums.piecesOf(rows.stream()
                        .filter(Slots::summed)
                        .collect(Collectors.groupingBy(
                                row -> new Place(row.site, row.minute.truncatedTo(ChronoUnit.HOURS)),
                                Collectors.flatMapping(
                                        row -> SlotCount.of(List.of(row.result()), -1), Collectors.toList()))))
                .writeAsPieces(sql);
    }
}
