package org.rhinewatch.server.infra;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.EOFException;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;

class StartExceptionTest {
    @Test
    void databaseThatDiesDuringTheStartIsNamed() {
        Throwable failure = new IllegalStateException(
                "Failed to start", new SQLException("An I/O error occurred.", new EOFException()));

        assertThat(StartException.causeOf(failure)).isEqualTo("the database failed: An I/O error occurred.");
    }

    @Test
    void causeWithoutWordsLeavesTheLastThatHadSome() {
        assertThat(StartException.causeOf(new IllegalStateException("Port 80 is taken", new EOFException())))
                .isEqualTo("Port 80 is taken");
    }
}
