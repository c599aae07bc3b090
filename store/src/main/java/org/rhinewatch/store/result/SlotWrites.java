package org.rhinewatch.store.result;

import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.result.SlotMinute;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.db.Sql;

/** Slot maps and their users. A minute that changes is first taken out of its hour and day, in the same transaction. */
final class SlotWrites {
    private static final String COUNT = """
            INSERT INTO slot_use AS old
            SELECT step_min, site, channel, date_bin(make_interval(mins => step_min), minute, 'epoch'), coalesce(mmsi, ''), message_type,
                   sum(sign * bursts), sum(sign * slots)
            FROM moved, unnest(ARRAY[60, 1440]) step_min, json_to_recordset(users) sender (mmsi text, message_type int, bursts int, slots int)
            GROUP BY 1, 2, 3, 4, 5, 6
            ON CONFLICT (step_min, site, channel, time, mmsi, message_type)
            DO UPDATE SET bursts = old.bursts + excluded.bursts, slots = old.slots + excluded.slots""";

    private static final String TAKE_OUT = """
            WITH moved AS (
                UPDATE slot_minute old SET summed = false FROM jsonb_populate_recordset(NULL::slot_minute, ?::jsonb) given
                WHERE (old.site, old.channel, old.minute) = (given.site, given.channel, given.minute) AND old.summed
                RETURNING old.site, old.channel, old.minute, old.users, -1 AS sign)
            """ + COUNT;

    private static final String REPLACE = """
            INSERT INTO slot_minute AS old
            SELECT site, channel, minute, time_guessed, observations, users, map FROM json_populate_recordset(NULL::slot_minute, ?::json)
            ON CONFLICT (site, channel, minute) DO UPDATE
            SET (time_guessed, observations, users, map) = (excluded.time_guessed, excluded.observations, excluded.users, excluded.map)
            WHERE (NOT excluded.time_guessed, excluded.observations) >= (NOT old.time_guessed, old.observations)""";

    private static final String PUT_IN = """
            WITH moved AS (
                UPDATE slot_minute old SET summed = true
                FROM (SELECT DISTINCT site, channel FROM jsonb_populate_recordset(NULL::slot_minute, ?::jsonb)) given
                WHERE (old.site, old.channel) = (given.site, given.channel) AND NOT old.summed
                  AND old.minute < (SELECT max(minute) - interval '1 minute' FROM slot_minute WHERE site = given.site AND channel = given.channel)
                RETURNING old.site, old.channel, old.minute, old.users, 1 AS sign)
            """ + COUNT;

    private record Key(SiteId site, Channel channel, Instant minute) {}

    private SlotWrites() {}

    static void write(Sql sql, List<SlotMinute> minutes) throws SQLException {
        List<Key> keys = minutes.stream()
                .map(minute -> new Key(minute.site(), minute.channel(), minute.minute()))
                .toList();
        sql.executeBatch(TAKE_OUT, keys);
        sql.executeBatch(REPLACE, minutes);
        sql.executeBatch(PUT_IN, keys);
    }
}
