package org.rhinewatch.store.alert;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.db.ReservedConnections;

/** The queue of what is to be told. Any number of processes may fill and empty it. */
@Singleton
public class Notices {
    private static final String VESSEL =
            "coalesce(' Vessel: ' || (vessel_at(vessel_mmsi, until) ->> 'name') || '.', '')";

    // A violation waits for the other sites' evidence, which may withdraw it.
    private static final String OF_FINDINGS = """
            INSERT INTO notice
            SELECT recipient.id, listed.id, topic, time, summary || VESSEL, 'findings/' || listed.id, false
            FROM recipient, listed_finding listed,
                LATERAL (SELECT topic FROM unnest(topics) topic WHERE CASE topic
                    WHEN 'DISTRESS' THEN false
                    WHEN 'VIOLATIONS' THEN kind = 'violation'
                    WHEN 'SYSTEM' THEN kind = 'alert'
                    ELSE vessel_mmsi IN (SELECT mmsi FROM watched_vessel) END LIMIT 1) wanted
            WHERE raised_at BETWEEN now() - interval '1 hour' AND now() - interval '10 seconds' AND raised_at > since
                AND rule <> 'distress' AND kind IN ('violation', 'alert') AND NOT time_guessed AND status = 'open'
                AND until > raised_at - interval '1 hour'
                AND NOT EXISTS (SELECT FROM notice WHERE notice.recipient = recipient.id AND key = ANY (listed.anchors))
            ON CONFLICT DO NOTHING""".replace("VESSEL", VESSEL);

    // Of a backlog, only the last day's distress is told. It waits a little, since the backlog may yet reach the
    // present; if it does so later, the incident is told again, at once.
    private static final String OF_DISTRESS = """
            INSERT INTO notice (recipient, key, topic, time, text, page, urgent, frames)
            SELECT recipient.id, listed.id, topic, time, CASE WHEN recent THEN '' ELSE 'Past: ' END || summary || VESSEL,
                'findings/' || listed.id, recent, anchors[2:]
            FROM recipient, listed_finding listed,
                LATERAL (VALUES (until >= raised_at - interval '1 hour')) age (recent),
                LATERAL (SELECT topic FROM unnest(topics) topic
                    WHERE topic = 'DISTRESS' OR topic = 'WATCH_LIST' AND vessel_mmsi IN (SELECT mmsi FROM watched_vessel)
                    ORDER BY topic LIMIT 1) wanted
            WHERE rule = 'distress' AND raised_at > now() - interval '23 hours' AND raised_at > since
                AND NOT time_guessed AND status IN ('open', 'confirmed')
                AND (recent OR until > now() - interval '1 day' AND raised_at < now() - interval '20 seconds')
                AND NOT EXISTS (SELECT FROM notice WHERE notice.recipient = recipient.id AND (urgent OR NOT recent)
                    AND (frames && listed.anchors OR listed.id = (SELECT merged_into FROM finding WHERE id = key)))
            ON CONFLICT (recipient, key) DO UPDATE SET (time, text, urgent, frames, noted_at, sent)
                = (excluded.time, excluded.text, excluded.urgent, excluded.frames, now(), false)""".replace("VESSEL", VESSEL);

    private static final String OF_WATCHED = """
    INSERT INTO notice
    SELECT recipient.id, mmsi || ' ' || date_bin('6 hours', now(), 'epoch'), 'WATCH_LIST', heard,
           concat_ws(' ', vessel_at(mmsi, now()) ->> 'name', 'MMSI', mmsi, 'is heard.', nullif(note, '')), 'vessels/' || mmsi, false
    FROM recipient, watched_vessel watched, LATERAL (VALUES (greatest(
        (SELECT time FROM vessel_position WHERE mmsi = watched.mmsi AND NOT time_guessed),
        (SELECT max(time) FROM transmission WHERE time > now() - interval '10 minutes' AND NOT time_guessed AND (caller = watched.mmsi
            OR EXISTS (SELECT FROM attribution WHERE code = ANY (atis) AND day = (transmission."end" AT TIME ZONE 'UTC')::date
                       AND jsonb_array_length(holders) = 1 AND holders -> 0 ->> 'mmsi' = watched.mmsi)))))) latest (heard)
    WHERE 'WATCH_LIST' = ANY (topics) AND heard > now() - interval '10 minutes'
      AND NOT EXISTS (SELECT FROM notice WHERE notice.recipient = recipient.id AND key LIKE mmsi || ' %' AND noted_at > now() - interval '6 hours')
    ON CONFLICT DO NOTHING""";

    // What is not urgent gathers into one message a minute.
    private static final String CLAIM = """
            UPDATE recipient SET HELD = now() + interval '1 minute'
            WHERE HELD <= now() AND EXISTS (SELECT FROM notice WHERE notice.recipient = recipient.id AND NOT sent AND IN_LANE
                AND (urgent OR (sent_at > now() - interval '1 minute') IS NOT TRUE))
            RETURNING *""";

    /** A recipient gets one message at a time in each lane. */
    public enum Lane {
        DISTRESS("distress_held_until", "(urgent AND topic <> 'TEST')", 3),
        DIGEST("held_until", "(NOT urgent OR topic = 'TEST')", 6);

        private final String heldUntil;
        private final String condition;
        private final int mostDoublings;

        Lane(String heldUntil, String condition, int mostDoublings) {
            this.heldUntil = heldUntil;
            this.condition = condition;
            this.mostDoublings = mostDoublings;
        }

        private String fill(String statement) {
            return statement.replace("HELD", heldUntil).replace("IN_LANE", condition);
        }
    }

    private final Database shared;
    private final ReservedConnections reserved;

    Notices(Database shared, ReservedConnections reserved) {
        this.shared = shared;
        this.reserved = reserved;
    }

    /** @param page its address under the server's */
    public record Notice(String key, String topic, Instant time, String text, String page) {}

    public void gather(Lane lane) {
        if (lane == Lane.DISTRESS) {
            reserved.execute(OF_DISTRESS);
        } else {
            shared.execute("DELETE FROM notice WHERE noted_at < now() - interval '1 day'");
            shared.execute(OF_FINDINGS);
            shared.execute(OF_WATCHED);
        }
    }

    /** The recipients whose turn it is. The caller must report each as sent or failed. */
    public List<Recipient> claimDue(Lane lane) {
        return database(lane).compute(sql -> sql.changed(Recipient.class, lane.fill(CLAIM)));
    }

    /** The urgent first. */
    public List<Notice> waitingFor(Recipient recipient, Lane lane) {
        return database(lane)
                .list(
                        Notice.class,
                        lane.fill(
                                "SELECT * FROM notice WHERE recipient = ? AND NOT sent AND IN_LANE ORDER BY urgent DESC, time, key"),
                        recipient.id());
    }

    /** A notice whose text has changed meanwhile is still to be sent. */
    public void sent(Recipient recipient, Lane lane, List<Notice> notices) {
        database(lane).inTransaction(sql -> {
            sql.execute(
                    "UPDATE notice SET sent = true WHERE recipient = ? AND (key, text) IN (SELECT * FROM unnest(?::text[], ?::text[]))",
                    recipient.id(),
                    notices.stream().map(Notice::key).toList(),
                    notices.stream().map(Notice::text).toList());
            sql.execute(
                    lane.fill(
                            "UPDATE recipient SET sent_at = now(), failures = 0, error = NULL, HELD = now() WHERE id = ?"),
                    recipient.id());
        });
    }

    /** The pause doubles from 2 seconds to about 2 minutes; for distress, to 16 seconds. */
    public void failed(Recipient recipient, Lane lane, String error) {
        database(lane).execute(lane.fill("""
                UPDATE recipient SET failures = failures + 1, error = left(?, 300),
                    HELD = now() + make_interval(secs => 2 << least(failures, ?))
                WHERE id = ?"""), error.replaceAll("\\p{Cc}", " "), lane.mostDoublings, recipient.id());
    }

    private Database database(Lane lane) {
        return lane == Lane.DISTRESS ? reserved : shared;
    }
}
