package org.rhinewatch.server.infra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DatabaseAddressTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "postgresql://watch:p%40ss@db.example:5433/river?sslmode=require",
                "postgres://watch:p%40ss@db.example:5433/river?sslmode=require",
                "jdbc:postgresql://db.example:5433/river?user=watch&sslmode=require&password=p%40ss"
            })
    void everyFormGivesTheSameAddress(String url) {
        assertThat(DatabaseAddress.parse(url, Optional.empty(), Optional.empty()))
                .isEqualTo(new DatabaseAddress("postgresql://db.example:5433/river?sslmode=require", "watch", "p@ss"));
    }

    @Test
    void badUrlIsRefusedWithoutRepeatingItsPassword() {
        assertThatThrownBy(() ->
                        DatabaseAddress.parse("mysql://a:hidden@db.example/river", Optional.empty(), Optional.empty()))
                .hasMessageContaining("RHINEWATCH_DB_URL must look like")
                .hasMessageNotContaining("hidden");
    }
}
