package org.rhinewatch.store.lead;

import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import org.rhinewatch.core.rule.Regime;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.store.db.Sql;
import org.rhinewatch.store.finding.Candidate;

/**
 * Groups the nameless transmissions of a stretch of time into radios, going on from those before, and ranks their candidates. A
 * stretch is a day, halved as often as it takes to fit into memory.
 */
record Ranking(Sql sql, Regime regime, Instant from, Instant to) {
    static final String RADIO = "radio-";
    /** Offenders are few, so a little likeness is enough. */
    private static final double LEAST_LIKENESS = 1;

    private static final int KEEPS = 5;

    /** Each takes about 100 bytes. */
    private static final int MOST_PATHS = 600_000;

    private static final int MOST_EARLIER_PATHS = 200_000;
    private static final Duration LOOK_BACK = Duration.ofHours(12);
    private static final Duration SHORTEST = Duration.ofSeconds(10);

    private static final String UPDATE = """
            UPDATE lead SET subject = ranked.subject, candidates = ranked.candidates
            FROM (SELECT finding_id, subject, (
                      SELECT coalesce(jsonb_agg(candidate || jsonb_build_object('name', vessel_at(candidate ->> 'mmsi', time) -> 'name')
                                                ORDER BY place), '[]')
                      FROM jsonb_array_elements(candidates) WITH ORDINALITY listed (candidate, place)) AS candidates
                  FROM jsonb_populate_recordset(NULL::lead, ?::jsonb)) ranked
            WHERE lead.finding_id = ranked.finding_id""";

    private record Row(
            String findingId,
            Instant time,
            String subject,
            Rule rule,
            List<Scene> scenes,
            List<Candidate> candidates) {}

    private record Ranked(String findingId, Instant time, String subject, List<Candidate> candidates) {}

    private record Member(Row row, String subject, Radio radio, Radio.Hearing hearing) {}

    private record Size(long paths) {}

    private record Start(Instant time) {}

    /** Of every stretch that holds one of the times. */
    static void renew(Sql sql, Regime regime, NavigableSet<Instant> changed) throws SQLException {
        for (Instant next = changed.first(); next != null; ) {
            Instant day = next.truncatedTo(ChronoUnit.DAYS);
            Instant end = day.plus(Duration.ofDays(1));
            new Ranking(sql, regime, day, end).renew(changed);
            next = changed.ceiling(end);
        }
    }

    private void renew(NavigableSet<Instant> changed) throws SQLException {
        if (changed.subSet(from, to).isEmpty()) {
            return;
        }
        Duration half = Duration.between(from, to).dividedBy(2);
        if (half.compareTo(SHORTEST) > 0 && paths() > MOST_PATHS) {
            new Ranking(sql, regime, from, from.plus(half)).renew(changed);
            new Ranking(sql, regime, from.plus(half), to).renew(changed);
        } else if (run()) {
            changed.add(to);
        }
    }

    private long paths() throws SQLException {
        return sql.list(
                        Size.class,
                        "SELECT coalesce(sum(paths), 0) AS paths FROM lead WHERE scenes IS NOT NULL AND time >= ? AND time < ?",
                        from,
                        to)
                .get(0)
                .paths;
    }

    private Instant earliestRemembered() throws SQLException {
        return sql.list(Start.class, """
                SELECT coalesce(min(time), ?) AS time
                FROM (SELECT time, sum(paths) OVER (ORDER BY time DESC) AS paths
                      FROM lead WHERE scenes IS NOT NULL AND time >= ? AND time < ?) earlier
                WHERE paths <= ?""", from, from.minus(LOOK_BACK), from, MOST_EARLIER_PATHS)
                .get(0)
                .time;
    }

    /** @return whether a transmission went to another radio, which bears on the next stretch */
    private boolean run() throws SQLException {
        List<Row> rows = sql.list(Row.class, """
                SELECT lead.*, rule FROM lead JOIN finding ON id = finding_id
                WHERE scenes IS NOT NULL AND withdrawn_reason IS NULL AND lead.time >= ? AND lead.time < ? ORDER BY lead.time, id""", earliestRemembered(), to);
        if (rows.isEmpty() || rows.get(rows.size() - 1).time.isBefore(from)) {
            return false;
        }
        Radios known = Radios.around(
                sql,
                from.truncatedTo(ChronoUnit.DAYS),
                rows.stream()
                        .flatMap(row -> row.scenes.stream())
                        .flatMap(scene -> scene.ships().stream())
                        .map(Scene.Ship::mmsi)
                        .distinct()
                        .toList());
        Map<String, Radio> radios = new LinkedHashMap<>();
        List<Member> members = new ArrayList<>();
        for (Row row : rows) {
            Radio alone = new Radio(known, regime);
            row.scenes.forEach(alone::add);
            if (!row.subject.startsWith(RADIO)) {
                members.add(new Member(row, row.subject, alone, alone.last()));
                continue;
            }
            String subject = row.time.isBefore(from)
                    ? row.subject
                    : likeliest(radios, alone).orElse(RADIO + row.findingId);
            members.add(new Member(
                    row, subject, radios.merge(subject, alone, (radio, any) -> radio.add(alone.last())), alone.last()));
        }
        members.removeIf(member -> member.row.time.isBefore(from));
        sql.executeBatch(
                UPDATE,
                members.stream().flatMap(member -> news(member).stream()).toList());
        return members.stream().anyMatch(member -> !member.subject.equals(member.row.subject));
    }

    private static Optional<String> likeliest(Map<String, Radio> radios, Radio newcomer) {
        return radios.entrySet().stream()
                .map(radio -> Map.entry(radio.getKey(), radio.getValue().likeness(newcomer)))
                .filter(radio -> radio.getValue() >= LEAST_LIKENESS)
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    private static Optional<Ranked> news(Member member) {
        Row row = member.row;
        List<Candidate> candidates =
                member.radio.candidates(member.hearing, row.rule == Rule.ATIS_POSITION ? KEEPS : 1);
        List<Candidate> before = row.candidates.stream()
                .map(old -> new Candidate(old.mmsi(), null, old.share(), old.reasons()))
                .toList();
        return member.subject.equals(row.subject) && candidates.equals(before)
                ? Optional.empty()
                : Optional.of(new Ranked(row.findingId, row.time, member.subject, candidates));
    }
}
