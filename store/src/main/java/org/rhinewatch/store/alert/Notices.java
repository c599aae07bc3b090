package org.rhinewatch.store.alert;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import org.rhinewatch.store.db.Database;

/** The queue of what is to be told. Any number of processes may fill and empty it. */
@Singleton
public class Notices {
    // A violation waits for the other sites' evidence, which may withdraw it. Of a backlog, only the last day's
    // distress is told.
    private static final String OF_FINDINGS = """
    INSERT INTO notice
    SELECT recipient.id, listed.id, topic, time,
           CASE WHEN recent THEN '' ELSE 'Past: ' END || summary
               || coalesce(' Vessel: ' || (vessel_at(vessel_mmsi, until) ->> 'name') || '.', ''),
           'findings/' || listed.id, rule = 'distress' AND recent
    FROM recipient, listed_finding listed, LATERAL (VALUES (until > raised_at - interval '1 hour')) age (recent),
         LATERAL (SELECT topic FROM unnest(topics) topic WHERE CASE topic
                      WHEN 'DISTRESS' THEN rule = 'distress'
                      WHEN 'VIOLATIONS' THEN kind = 'violation'
                      WHEN 'SYSTEM' THEN kind = 'alert' AND rule <> 'distress'
                      ELSE vessel_mmsi IN (SELECT mmsi FROM watched_vessel) END LIMIT 1) wanted
    WHERE raised_at > now() - interval '1 hour' AND raised_at > since AND kind IN ('violation', 'alert') AND NOT time_guessed
      AND (status = 'open' OR status = 'confirmed' AND rule = 'distress')
      AND (recent OR rule = 'distress' AND until > now() - interval '1 day')
      AND (rule = 'distress' OR raised_at < now() - interval '10 seconds')
      AND NOT EXISTS (SELECT FROM notice WHERE notice.recipient = recipient.id AND key = ANY (listed.anchors))
    ON CONFLICT DO NOTHING""";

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
    UPDATE recipient SET held_until = now() + interval '2 minutes'
    WHERE held_until <= now() AND EXISTS (SELECT FROM notice WHERE notice.recipient = recipient.id AND NOT sent
        AND (urgent OR (sent_at > now() - interval '1 minute') IS NOT TRUE))
    RETURNING *""";

    private final Database database;

    Notices(Database database) {
        this.database = database;
    }

    /** @param page its address under the server's */
    public record Notice(String key, String topic, Instant time, String text, String page) {}

    public void gather() {
        database.inTransaction(sql -> {
            sql.execute("DELETE FROM notice WHERE noted_at < now() - interval '1 day'");
            sql.execute(OF_FINDINGS);
            sql.execute(OF_WATCHED);
        });
    }

    /** The recipients whose turn it is. The caller must report each as sent or failed. */
    public List<Recipient> claimDue() {
        return database.compute(sql -> sql.changed(Recipient.class, CLAIM));
    }

    /** The urgent first. */
    public List<Notice> waitingFor(Recipient recipient) {
        return database.list(
                Notice.class,
                "SELECT * FROM notice WHERE recipient = ? AND NOT sent ORDER BY urgent DESC, time, key",
                recipient.id());
    }

    public void sent(Recipient recipient, List<Notice> notices) {
        database.inTransaction(sql -> {
            sql.execute(
                    "UPDATE notice SET sent = true WHERE recipient = ? AND key = ANY (?)",
                    recipient.id(),
                    notices.stream().map(Notice::key).toList());
            sql.execute(
                    "UPDATE recipient SET sent_at = now(), failures = 0, error = NULL, held_until = now() WHERE id = ?",
                    recipient.id());
        });
    }

    /** The pause doubles from 2 seconds to about 2 minutes. */
    public void failed(Recipient recipient, String error) {
        database.execute("""
    UPDATE recipient SET failures = failures + 1, error = left(?, 300), held_until = now() + make_interval(secs => 2 << least(failures, 6))
    WHERE id = ?""", error.replaceAll("\\p{Cc}", " "), recipient.id());
    }
}
