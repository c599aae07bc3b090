package org.rhinewatch.server.infra;

import java.sql.SQLException;
import java.util.Objects;

/** Why the server cannot start, as one sentence for the user. */
public final class StartException extends RuntimeException {
    public StartException(String sentence) {
        super(sentence);
    }

    public StartException(String sentence, Throwable cause) {
        super(sentence, cause);
    }

    /** The deepest message, but no deeper than the database's own: under that lies only a closed socket. */
    public static String causeOf(Throwable failure) {
        String message = failure.toString();
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException) {
                return "the database failed: " + cause.getMessage();
            }
            message = Objects.requireNonNullElse(cause.getMessage(), message);
        }
        return message;
    }
}
