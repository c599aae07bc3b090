package org.rhinewatch.store.lead;

import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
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
            @Nullable Channel channel,
            List<Scene> scenes,
            List<Candidate> candidates) {}

    private record Ranked(String findingId, Instant time, String subject, List<Candidate> candidates) {}

    private record Verdict(Row row, String subject, List<Candidate> candidates) {
        boolean movesCase() {
            return !subject.equals(row.subject);
        }

        boolean isNews() {
            return movesCase()
                    || !candidates.equals(row.candidates.stream()
                            .map(old -> new Candidate(old.mmsi(), null, old.share(), old.reasons()))
                            .toList());
        }

        Ranked ranked() {
            return new Ranked(row.findingId, row.time, subject, candidates);
        }
    }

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
                SELECT lead.*, rule, channel FROM lead JOIN finding ON id = finding_id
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

        Map<Boolean, List<Row>> byNameless =
                rows.stream().collect(Collectors.partitioningBy(row -> row.subject.startsWith(RADIO)));
        List<Verdict> verdicts = grouped(byNameless.getOrDefault(true, List.of()), known);
        for (Row row : byNameless.getOrDefault(false, List.of())) {
            if (!isEarlier(row)) {
                Radio radio = radioOf(row, known);
                verdicts.add(new Verdict(
                        row, row.subject, radio.candidates(radio.last(), row.rule == Rule.ATIS_POSITION ? KEEPS : 1)));
            }
        }
        sql.executeBatch(
                UPDATE,
                verdicts.stream().filter(Verdict::isNews).map(Verdict::ranked).toList());
        return verdicts.stream().anyMatch(Verdict::movesCase);
    }

    /** A radio keeps its case from the stretch before. Where that case turns out to be two radios', the first keeps it. */
    private List<Verdict> grouped(List<Row> nameless, Radios known) {
        List<RadioGroups.Sorted> sorted = RadioGroups.of(
                nameless.stream()
                        .map(row -> new RadioGroups.Nameless(
                                radioOf(row, known), row.channel, isEarlier(row) ? row.subject : null))
                        .toList(),
                known,
                regime);
        Map<Radio, String> cases = new HashMap<>();
        List<Verdict> verdicts = new ArrayList<>();
        for (int i = 0; i < nameless.size(); i++) {
            Row row = nameless.get(i);
            Radio radio = sorted.get(i).radio();
            if (!isEarlier(row)) {
                verdicts.add(new Verdict(
                        row,
                        cases.computeIfAbsent(radio, any -> RADIO + row.findingId),
                        sorted.get(i).candidates()));
            } else if (!cases.containsValue(row.subject)) {
                cases.putIfAbsent(radio, row.subject);
            }
        }
        return verdicts;
    }

    private Radio radioOf(Row row, Radios known) {
        Radio radio = new Radio(known, regime);
        row.scenes.forEach(radio::add);
        return radio;
    }

    private boolean isEarlier(Row row) {
        return row.time.isBefore(from);
    }
}
