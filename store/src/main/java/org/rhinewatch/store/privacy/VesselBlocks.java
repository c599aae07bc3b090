package org.rhinewatch.store.privacy;

import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.block.ReceivedFrame;
import org.rhinewatch.core.frame.FrameType;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.block.BlockFormat;
import org.rhinewatch.store.block.Blocks;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.db.Sql;
import org.rhinewatch.store.db.Where;
import org.rhinewatch.store.frame.FrameFormat;
import org.rhinewatch.store.frame.OldFrames;
import org.rhinewatch.store.load.SlotCount;
import org.rhinewatch.store.load.SlotMinutes;
import org.rhinewatch.store.load.SlotSums;
import org.rhinewatch.store.track.Fix;
import org.rhinewatch.store.track.Sightings;

/** What the blocks hold of one vessel. Their keys tell which ones to unpack. */
record VesselBlocks(VesselData.Erasure her) {
    private static final Mmsi NOBODY = new Mmsi("000000000");
    private static final List<Blocks<ReceivedFrame>> FRAMES = FrameFormat.blocksOf(
            List.of(FrameType.AIS, FrameType.ASM, FrameType.ATIS, FrameType.DSC, FrameType.TRANSMISSION));

    private record Sighting(
            SiteId site,
            Instant minute,
            Mmsi mmsi,
            Instant time,
            double lat,
            double lon,
            @Nullable Double levelDb) {}

    void exportFrames(Sql sql, Consumer<String> line) throws SQLException {
        OldFrames.forEach(
                sql,
                new Where()
                        .and("mmsi = ? OR type IN ('atis', 'dsc', 'transmission') AND json ~ ?", key(), her.quoted()),
                frame -> line.accept(frame.text()));
        for (Blocks<ReceivedFrame> blocks : FRAMES) {
            blocks.forEach(
                    sql,
                    withHer(),
                    block -> block.items().stream()
                            .filter(this::isHers)
                            .map(ReceivedFrame::text)
                            .forEach(line));
        }
    }

    void exportSightings(Sql sql, Consumer<String> line) throws SQLException {
        Sightings.BLOCKS.forEach(
                sql,
                withHer(),
                block -> block.items().stream()
                        .filter(this::isHers)
                        .map(fix -> new Sighting(
                                block.place().site(),
                                block.place().time(),
                                her.mmsi(),
                                fix.time(),
                                fix.position().lat(),
                                fix.position().lon(),
                                fix.levelDb()))
                        .map(Json::text)
                        .forEach(line));
    }

    /** Her slots stay counted, as nobody's. */
    void erase(Database database) {
        FRAMES.forEach(blocks -> blocks.rewrite(
                database,
                withHer(),
                (place, frames) ->
                        frames.stream().filter(frame -> !isHers(frame)).toList()));
        Sightings.BLOCKS.rewrite(
                database,
                withHer(),
                (place, fixes) -> fixes.stream().filter(fix -> !isHers(fix)).toList());
        SlotMinutes.BLOCKS.rewrite(
                database,
                withHer(),
                (place, minutes) -> minutes.stream()
                        .map(minute -> SlotMinutes.renamed(minute, her.mmsi(), NOBODY))
                        .toList());
        for (Blocks<SlotCount> sums : List.of(SlotSums.HOURS, SlotSums.DAYS)) {
            sums.rewrite(
                    database,
                    withHer(),
                    (place, counts) -> sums.format()
                            .merge(counts.stream()
                                    .map(count -> count.mmsi() == key()
                                            ? count.as(BlockFormat.key(NOBODY.digits()), count.messageType())
                                            : count)
                                    .toList()));
        }
    }

    private Where withHer() {
        return new Where()
                .and(
                        "time < ? AND keys && ?",
                        her.time(),
                        her.numbers().stream().mapToInt(BlockFormat::key).toArray());
    }

    private boolean isHers(ReceivedFrame received) {
        return received.frame().time().isBefore(her.time())
                && FrameFormat.numbersIn(received).stream()
                        .anyMatch(number -> number.equals(her.mmsi().digits())
                                || her.codes().contains(number));
    }

    private boolean isHers(Fix fix) {
        return fix.mmsi() == key() && fix.time().isBefore(her.time());
    }

    private int key() {
        return BlockFormat.key(her.mmsi().digits());
    }
}
