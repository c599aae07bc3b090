package org.rhinewatch.server;

import io.quarkus.logging.LoggingFilter;
import java.util.logging.Filter;
import java.util.logging.LogRecord;
import java.util.regex.Pattern;

/**
 * A page that closes says so twice, by a request and by its WebSocket. When both arrive together, Vaadin's push library
 * complains of the connection that it has just cleared away. That is kept out of the log.
 */
@LoggingFilter(name = "closed-pages")
public final class ClosedPages implements Filter {
    private static final Pattern ALREADY_CLOSED =
            Pattern.compile("AtmosphereResponse for \\S+ has been closed|Request closed during processing .*");

    @Override
    public boolean isLoggable(LogRecord entry) {
        String message = String.valueOf(entry.getMessage());
        boolean closedTwice = ALREADY_CLOSED.matcher(message).matches()
                || (entry.getThrown() instanceof NullPointerException
                        && message.startsWith("Failed to cancel resource"));
        return !(closedTwice && String.valueOf(entry.getLoggerName()).startsWith("org.atmosphere."));
    }
}
