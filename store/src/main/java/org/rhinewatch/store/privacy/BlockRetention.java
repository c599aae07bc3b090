package org.rhinewatch.store.privacy;

import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.rhinewatch.core.block.ReceivedFrame;
import org.rhinewatch.core.frame.FrameType;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.block.BlockFormat;
import org.rhinewatch.store.block.Blocks;
import org.rhinewatch.store.block.Place;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.db.Sql;
import org.rhinewatch.store.db.Where;
import org.rhinewatch.store.frame.FrameFormat;
import org.rhinewatch.store.load.SlotMinutes;
import org.rhinewatch.store.load.SlotSums;
import org.rhinewatch.store.track.Sightings;

/**
 * Deletes old blocks. Of one that holds evidence, only that remains. Each step has a transaction of its own, so that merging goes on.
 *
 * @param frames the milliseconds of the frames that are evidence
 * @param vessels by hour, those whose sightings are held
 */
record BlockRetention(Database database, Map<Place, Set<Instant>> frames, Map<Instant, Set<Integer>> vessels) {
    private static final String EXPIRED = """
            time < ? AND (time AT TIME ZONE 'UTC')::date NOT IN (SELECT day FROM stored_day WHERE stored_day.stored_at >= ?)""";

    private static final String DROP_DAYS = """
            WITH days AS MATERIALIZED (
                SELECT relname::text AS name, to_date(right(relname, 8), 'YYYYMMDD')::timestamp AT TIME ZONE 'UTC' AS time
                FROM pg_inherits JOIN pg_class ON oid = inhrelid WHERE inhparent = 'ais_block'::regclass)
            SELECT drop_ais_day(name, ?::text[], ?::timestamptz[]) FROM days WHERE\s""" + EXPIRED;

    private record HeldTrack(Mmsi mmsi, Instant hour) {}

    /** From the temporary tables of {@link Retention}. */
    static BlockRetention holding(Database database, Sql sql) throws SQLException {
        return new BlockRetention(
                database,
                sql.list(Place.class, "SELECT * FROM held_frame").stream()
                        .collect(Collectors.groupingBy(
                                frame -> Place.minuteOf(frame.site(), frame.time()),
                                Collectors.mapping(Place::time, Collectors.toSet()))),
                sql.list(HeldTrack.class, "SELECT * FROM held_track").stream()
                        .collect(Collectors.groupingBy(
                                HeldTrack::hour,
                                Collectors.mapping(held -> BlockFormat.key(held.mmsi.digits()), Collectors.toSet()))));
    }

    void purge(Function<Kept, Instant> limit) {
        Instant aisLimit = limit.apply(Kept.AIS_FRAMES);
        List<SiteId> sites = frames.keySet().stream().map(Place::site).toList();
        List<Instant> minutes = frames.keySet().stream().map(Place::time).toList();
        database.inTransaction(sql -> {
            Blocks.lock(sql);
            sql.execute(DROP_DAYS, sites, minutes, aisLimit, aisLimit);
        });
        Where evidence =
                new Where().and("(site, time) IN (SELECT * FROM unnest(?::text[], ?::timestamptz[]))", sites, minutes);
        for (FrameType type : FrameType.values()) {
            boolean routine = type == FrameType.AIS || type == FrameType.ASM;
            purge(
                    FrameFormat.blocksOf(type),
                    routine ? aisLimit : limit.apply(Kept.OTHER_FRAMES),
                    evidence,
                    this::isEvidence);
        }
        Where heldShips = new Where()
                .and(
                        "date_trunc('hour', time, 'UTC') = ANY (?::timestamptz[]) AND keys && ?::int[]",
                        vessels.keySet(),
                        vessels.values().stream()
                                .flatMap(Set::stream)
                                .distinct()
                                .toList());
        purge(
                Sightings.BLOCKS,
                limit.apply(Kept.TRACKS),
                heldShips,
                (place, fix) -> vessels.getOrDefault(place.time().truncatedTo(ChronoUnit.HOURS), Set.of())
                        .contains(fix.mmsi()));
        Where none = new Where().and("false");
        purge(SlotMinutes.BLOCKS, limit.apply(Kept.TRACKS), none, (place, any) -> false);
        purge(SlotSums.HOURS, limit.apply(Kept.TRAFFIC), none, (place, any) -> false);
        purge(SlotSums.DAYS, limit.apply(Kept.TRAFFIC), none, (place, any) -> false);
    }

    /** @param held the blocks that may have items to keep */
    private <T> void purge(Blocks<T> blocks, Instant before, Where held, BiPredicate<Place, T> kept) {
        Where expired = new Where().and(EXPIRED, before, before);
        blocks.delete(database, expired.copy().and("NOT (" + held.condition() + ")", held.parameters()));
        blocks.rewrite(
                database,
                expired.and(held.condition(), held.parameters()),
                (place, items) ->
                        items.stream().filter(item -> kept.test(place, item)).toList());
    }

    private boolean isEvidence(Place place, ReceivedFrame received) {
        return frames.getOrDefault(place, Set.of())
                .contains(received.frame().time().truncatedTo(ChronoUnit.MILLIS));
    }
}
