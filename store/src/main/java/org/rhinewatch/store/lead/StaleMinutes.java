package org.rhinewatch.store.lead;

import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.result.LoadMinute;
import org.rhinewatch.core.result.Result;
import org.rhinewatch.core.result.Verdict;
import org.rhinewatch.store.db.Sql;

/** Notes the minutes of which more is now known, so that their findings' leads are worked out again. */
public final class StaleMinutes {
    private StaleMinutes() {}

    public static void note(Sql sql, Stream<Instant> times) throws SQLException {
        List<Instant> minutes = times.map(time -> time.truncatedTo(ChronoUnit.MINUTES))
                .distinct()
                .toList();
        if (!minutes.isEmpty()) {
            sql.execute("INSERT INTO stale_minute SELECT unnest(?::timestamptz[])", minutes);
        }
    }

    public static Stream<Instant> timesOf(Result result) {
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
