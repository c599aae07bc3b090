package org.rhinewatch.store.db;

import java.sql.SQLException;

/** The database refused or could not be reached. */
public final class StoreException extends RuntimeException {
    private final boolean causedByData;

    StoreException(Throwable cause) {
        super(cause.getMessage(), cause);
        // SQLSTATE classes 22, 23 and 54: bad value, broken constraint, value too large.
        causedByData = cause instanceof SQLException refusal
                && String.valueOf(refusal.getSQLState()).matches("(22|23|54).*");
    }

    /** Whether trying the same rows again would fail again. */
    public boolean isCausedByData() {
        return causedByData;
    }
}
