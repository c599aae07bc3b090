package org.rhinewatch.store.result;

import java.sql.SQLException;
import java.util.List;
import org.rhinewatch.core.result.AcsSessions;
import org.rhinewatch.store.db.Sql;

/** ACS sessions. A late call may join or split them, so those of a pair's day are replaced together. */
final class SessionWrites {
    private static final String INSERT = """
            INSERT INTO acs_session
            SELECT scope, session ->> 'id', (session ->> 'time')::timestamptz, session
            FROM jsonb_to_recordset(?::jsonb) given (scope text, sessions jsonb), jsonb_array_elements(sessions) session
            ON CONFLICT DO NOTHING""";

    private SessionWrites() {}

    static void write(Sql sql, List<AcsSessions> days) throws SQLException {
        if (!days.isEmpty()) {
            sql.execute(
                    "DELETE FROM acs_session WHERE scope = ANY (?)",
                    days.stream().map(AcsSessions::scope).toList());
            sql.executeBatch(INSERT, days);
        }
    }
}
