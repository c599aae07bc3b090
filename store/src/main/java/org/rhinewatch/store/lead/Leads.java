package org.rhinewatch.store.lead;

import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.identity.Speaker;
import org.rhinewatch.core.rule.Regime;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.store.db.ChangeListener;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.db.Sql;
import org.rhinewatch.store.finding.Findings;
import org.rhinewatch.store.finding.Status;
import org.rhinewatch.store.finding.StoredFinding;
import org.rhinewatch.store.rule.RuleBooks;
import org.rhinewatch.store.statistics.TrafficSums;

/** Works out again whom the findings are about, wherever something new has been stored. */
@Singleton
public class Leads {
    private static final long LOCK = 0x4c656164;
    private static final int LEADS_AT_ONCE = 50;
    private static final Set<Rule> OF_ONE_TRANSMISSION =
            Set.of(Rule.ATIS_MISSING, Rule.ATIS_INTERVAL, Rule.CHANNEL_70_MISUSE, Rule.STUCK_TRANSMITTER);

    // A radio's findings keep their case until the day is ranked; a withdrawn one keeps it for its notes' sake.
    private static final String WRITE = """
            INSERT INTO lead AS old (finding_id, time, subject, mmsi, scenes, paths)
            SELECT finding_id, time, subject, mmsi, scenes, paths FROM json_populate_recordset(NULL::lead, ?::json)
            ON CONFLICT (finding_id) DO UPDATE
            SET time = excluded.time, mmsi = excluded.mmsi, scenes = excluded.scenes, paths = excluded.paths,
                subject = CASE WHEN old.subject LIKE 'radio-%' AND excluded.subject LIKE 'radio-%' THEN old.subject ELSE excluded.subject END,
                candidates = CASE WHEN excluded.scenes IS NULL THEN '[]' ELSE old.candidates END
            WHERE (old.time, old.mmsi, old.scenes::text) IS DISTINCT FROM (excluded.time, excluded.mmsi, excluded.scenes::text)
               OR old.subject <> excluded.subject AND excluded.subject NOT LIKE 'radio-%'""";

    // The seven days that have waited longest, so that a round is bounded. A minute whose sightings are not yet
    // converted waits.
    private static final String TAKE = """
            WITH due AS (SELECT * FROM stale_minute
                         WHERE NOT EXISTS (SELECT FROM conversion WHERE name = 'old_sighting' AND minute < began))
            DELETE FROM stale_minute WHERE minute IN (SELECT minute FROM due WHERE date_trunc('day', minute, 'UTC') IN (
                SELECT date_trunc('day', minute, 'UTC') FROM due GROUP BY 1 ORDER BY min(noted_at) LIMIT 7))
            RETURNING minute""";

    private final Database database;
    private final Findings findings;
    private final RuleBooks books;

    Leads(Database database, Findings findings, RuleBooks books) {
        this.database = database;
        this.findings = findings;
        this.books = books;
    }

    private record Stale(Instant minute) {}

    private record Era(@Nullable LocalDate era) {}

    private record Lead(
            String findingId,
            Instant time,
            String subject,
            @Nullable Mmsi mmsi,
            @Nullable List<Scene> scenes) {
        @JsonProperty
        int paths() {
            return scenes == null
                    ? 0
                    : scenes.stream()
                            .mapToInt(scene ->
                                    scene.ships().size() * scene.listeners().size())
                            .sum();
        }
    }

    /** One process works at a time. What is stored meanwhile is noted anew, and waits for the next call. */
    public void refresh() {
        database.inTransaction(sql -> {
            sql.execute("SELECT pg_advisory_xact_lock(?)", LOCK);
            List<Instant> minutes = sql.changed(Stale.class, TAKE).stream()
                    .map(Stale::minute)
                    .distinct()
                    .toList();
            if (minutes.isEmpty()) {
                return;
            }
            Regime regime = books.regime();
            TrafficSums.update(sql, minutes);
            for (Instant hour : minutes.stream()
                    .map(minute -> minute.truncatedTo(ChronoUnit.HOURS))
                    .distinct()
                    .toList()) {
                RadioHours.learn(sql, hour);
            }
            List<StoredFinding> near = findings.near(minutes, Scenes.FRESH.plusMinutes(1));
            for (int first = 0; first < near.size(); first += LEADS_AT_ONCE) {
                List<Lead> leads = new ArrayList<>();
                for (StoredFinding finding : near.subList(first, Math.min(near.size(), first + LEADS_AT_ONCE))) {
                    leads.add(lead(finding, sql, regime));
                }
                sql.executeBatch(WRITE, leads);
            }
            Ranking.renew(
                    sql,
                    regime,
                    Stream.concat(minutes.stream(), near.stream().map(StoredFinding::time))
                            .collect(Collectors.toCollection(TreeSet::new)));
            if (!near.isEmpty()) {
                sql.execute(ChangeListener.ANNOUNCE);
            }
        });
    }

    private static Lead lead(StoredFinding finding, Sql sql, Regime regime) throws SQLException {
        Mmsi mmsi = finding.mmsi();
        if (mmsi != null) {
            LocalDate era = sql.list(Era.class, "SELECT holder_at(?, ?) -> 'era' AS era", mmsi, finding.until())
                    .get(0)
                    .era;
            return new Lead(
                    finding.id(), finding.time(), "mmsi-" + mmsi + (era == null ? "" : "-before-" + era), mmsi, null);
        }
        Rule rule = Rule.named(finding.rule());
        Speaker speaker = finding.speaker();
        boolean nameless = speaker == null
                ? OF_ONE_TRANSMISSION.contains(rule)
                : rule == Rule.ATIS_POSITION
                        || (speaker.vessel() == null && speaker.candidates().isEmpty() && rule != Rule.ATIS_CLONED);
        List<Scene> scenes =
                nameless && finding.status() != Status.WITHDRAWN ? new Scenes(sql, regime).of(finding) : List.of();
        return new Lead(
                finding.id(),
                finding.time(),
                speaker == null ? Ranking.RADIO + finding.id() : "atis-" + speaker.code(),
                null,
                scenes.isEmpty() ? null : scenes);
    }
}
