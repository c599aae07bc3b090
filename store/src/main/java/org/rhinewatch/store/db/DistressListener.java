package org.rhinewatch.store.db;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;

/** Hears when an incident has changed or was decided on, in any process. The tables' triggers announce it. */
public final class DistressListener implements AutoCloseable {
    private final ReservedConnections database;
    private @Nullable Connection connection;

    public DistressListener(ReservedConnections database) {
        this.database = database;
    }

    /** Waits up to the given time. It is true at the first call and after a failure, when changes may have been missed. */
    public boolean changedWithin(Duration wait) {
        try {
            if (connection == null) {
                connection = database.connect();
                new Sql(connection).execute("LISTEN rhinewatch_distress");
                return true;
            }
            return connection.unwrap(PGConnection.class).getNotifications((int) wait.toMillis()).length > 0;
        } catch (SQLException e) {
            close();
            throw new StoreException(e);
        }
    }

    @Override
    public void close() {
        try (Connection open = connection) {
            connection = null;
            if (open != null) {
                new Sql(open).execute("UNLISTEN rhinewatch_distress");
            }
        } catch (SQLException broken) {
            // The pool drops a connection that has failed.
        }
    }
}
