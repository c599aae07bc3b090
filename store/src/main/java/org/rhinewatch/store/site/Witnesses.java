package org.rhinewatch.store.site;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.result.WitnessRecord;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.db.Where;
import org.rhinewatch.store.frame.Frames;
import org.rhinewatch.store.page.Selection;

/** What tells how far a site's word can be trusted. */
@Singleton
public class Witnesses {
    private static final Duration CONTROL_WITHIN = Duration.ofDays(1);

    private final Database database;
    private final Frames frames;

    Witnesses(Database database, Frames frames) {
        this.frames = frames;
        this.database = database;
    }

    /** @param findingId the latest finding that it caused, on whose page it can be marked */
    public record FixedTransmitter(Channel channel, int transmissions, Instant lastHeard, String findingId) {}

    /** Oldest first. */
    public List<WitnessRecord> records(SiteId site, @Nullable Instant from, @Nullable Instant to) {
        Where where = new Where()
                .and("site = ?", site)
                .and("day >= (?::timestamptz AT TIME ZONE 'UTC')::date", from)
                .and("day < ?::timestamptz AT TIME ZONE 'UTC'", to);
        return database.list(
                WitnessRecord.class, "SELECT * FROM witness_record" + where + "ORDER BY day", where.parameters());
    }

    /** That of the day, or else the last one before it. */
    public Optional<WitnessRecord> recordAt(SiteId site, Instant time) {
        return database
                .list(
                        WitnessRecord.class,
                        "SELECT * FROM witness_record WHERE site = ? AND day <= ?::date ORDER BY day DESC LIMIT 1",
                        site,
                        LocalDate.ofInstant(time, ZoneOffset.UTC))
                .stream()
                .findFirst();
    }

    /** The same site's nearest transmission that did end in ATIS and has a trace, within a day. */
    public Optional<Frame> controlFor(Frame accused) {
        Instant time = accused.time();
        return Stream.of(
                        new Selection(time.minus(CONTROL_WITHIN), time, accused.site(), 1, null, true),
                        new Selection(time.plusMillis(1), time.plus(CONTROL_WITHIN), accused.site(), 1, null))
                .flatMap(side -> frames.firstControl(side).stream())
                .min(Comparator.comparing(
                        frame -> Duration.between(frame.time(), time).abs()));
    }

    /** Those that nobody has marked yet, by channel. */
    public List<FixedTransmitter> fixedTransmitters(SiteId site) {
        return database.list(FixedTransmitter.class, """
                SELECT channel, count(*) AS transmissions, max(time) AS last_heard, (array_agg(id ORDER BY time DESC))[1] AS finding_id
                FROM finding WHERE detail = 'fixed-transmitter' AND withdrawn_reason IS NULL AND ? = ANY (sites)
                GROUP BY channel ORDER BY last_heard DESC""", site);
    }
}
