package org.rhinewatch.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import org.junit.jupiter.api.Test;

class ClosedPagesTest {
    private static final String PUSH = "org.atmosphere.cpr.AsynchronousProcessor";

    private static boolean isLogged(String logger, String message, Throwable thrown) {
        LogRecord entry = new LogRecord(Level.SEVERE, message);
        entry.setLoggerName(logger);
        entry.setThrown(thrown);
        return new ClosedPages().isLoggable(entry);
    }

    @Test
    void connectionThatWasClosedTwiceIsNoNews() {
        assertThat(isLogged(PUSH, "Failed to cancel resource: 90a1", new NullPointerException()))
                .isFalse();
        assertThat(isLogged(PUSH, "AtmosphereResponse for 90a1 has been closed", null))
                .isFalse();
    }

    @Test
    void otherFaultsAreLogged() {
        assertThat(isLogged(PUSH, "Failed to cancel resource: 90a1", new IOException()))
                .isTrue();
        assertThat(isLogged(PUSH, "Websocket protocol not supported", null)).isTrue();
        assertThat(isLogged(PUSH, "Failed to deliver a message", new NullPointerException()))
                .isTrue();
        assertThat(isLogged("com.vaadin.flow.server.DefaultErrorHandler", "", new NullPointerException()))
                .isTrue();
    }
}
