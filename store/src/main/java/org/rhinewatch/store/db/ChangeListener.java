package org.rhinewatch.store.db;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import org.postgresql.PGConnection;

/** Hears when any process has changed what live pages show. */
public final class ChangeListener implements AutoCloseable {
    public static final String ANNOUNCE = "NOTIFY rhinewatch_change";

    private final Connection connection;

    public ChangeListener(Database database) throws SQLException {
        connection = database.connect();
        try {
            new Sql(connection).execute("LISTEN rhinewatch_change");
        } catch (SQLException e) {
            connection.close();
            throw e;
        }
    }

    /** Whether something changed since the last call; waits up to the given time for that. */
    public boolean changedWithin(Duration wait) throws SQLException {
        return connection.unwrap(PGConnection.class).getNotifications((int) wait.toMillis()).length > 0;
    }

    @Override
    public void close() throws SQLException {
        try (connection) {
            new Sql(connection).execute("UNLISTEN rhinewatch_change");
        }
    }
}
