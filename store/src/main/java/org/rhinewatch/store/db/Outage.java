package org.rhinewatch.store.db;

import java.sql.SQLException;

/** Tells a database that is away or full from a statement that is wrong. */
public final class Outage {
    private Outage() {}

    public static boolean isCauseOf(StoreException failure) {
        // SQLSTATE classes 08, 53, 57 and 58: connection, resources, shutdown, disk. The pool's time-out has none.
        return failure.getCause() instanceof SQLException refusal
                && (refusal.getSQLState() == null || refusal.getSQLState().matches("(08|53|57|58).*"));
    }
}
