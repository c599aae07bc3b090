package org.rhinewatch.store.result;

import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import org.rhinewatch.core.result.Attribution;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.result.LoadMinute;
import org.rhinewatch.core.result.Result;
import org.rhinewatch.core.result.Verdict;
import org.rhinewatch.store.db.Sql;

/** Notes the minutes of which more is now known, so that their findings' leads are worked out again. */
final class StaleMinutes {
    // OFFSET 0 makes each code use the index. The planner would rather compare every code with every transmission.
    private static final String OF_CODES = """
            INSERT INTO stale_minute
            SELECT DISTINCT date_trunc('minute', time) FROM jsonb_to_recordset(?::jsonb) given (code text, day date),
                LATERAL (SELECT time, "end" FROM transmission WHERE atis @> ARRAY [code] OFFSET 0) sent
            WHERE ("end" AT TIME ZONE 'UTC')::date = day""";

    private StaleMinutes() {}

    static void note(Sql sql, List<Result> results) throws SQLException {
        List<Instant> minutes = results.stream()
                .flatMap(StaleMinutes::timesOf)
                .map(time -> time.truncatedTo(ChronoUnit.MINUTES))
                .distinct()
                .toList();
        if (!minutes.isEmpty()) {
            sql.execute("INSERT INTO stale_minute SELECT unnest(?::timestamptz[])", minutes);
        }
        sql.executeBatch(
                OF_CODES, results.stream().filter(Attribution.class::isInstance).toList());
    }

    private static Stream<Instant> timesOf(Result result) {
        if (result instanceof Verdict verdict) {
            return Stream.of(verdict.frame().time());
        }
        // A site that listened and heard nothing speaks against the ships near it.
        if (result instanceof LoadMinute load && !load.channel().isTdma()) {
            return Stream.of(load.minute());
        }
        return result instanceof Finding finding ? Stream.of(finding.time()) : Stream.empty();
    }
}
