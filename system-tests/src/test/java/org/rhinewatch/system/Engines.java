package org.rhinewatch.system;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import org.testcontainers.kafka.KafkaContainer;
import org.testcontainers.postgresql.PostgreSQLContainer;
import org.testcontainers.utility.DockerImageName;

/** The Kafka and the database of a test's server: embedded, from Testcontainers, or a new database beside the one in RHINEWATCH_TEST_DB_URL. */
final class Engines {
    private Engines() {}

    /** As the server's environment. Testcontainers removes its containers when the tests end. */
    static Map<String, String> fresh() {
        if (Boolean.getBoolean("containers")) {
            KafkaContainer kafka = new KafkaContainer("apache/kafka:4.1.2");
            PostgreSQLContainer database = new PostgreSQLContainer(
                    DockerImageName.parse("timescale/timescaledb:latest-pg17").asCompatibleSubstituteFor("postgres"));
            kafka.start();
            database.start();
            return Map.of(
                    "RHINEWATCH_KAFKA",
                    kafka.getBootstrapServers(),
                    "RHINEWATCH_DB_URL",
                    database.getJdbcUrl(),
                    "RHINEWATCH_DB_USER",
                    database.getUsername(),
                    "RHINEWATCH_DB_PASSWORD",
                    database.getPassword());
        }
        String url = System.getenv("RHINEWATCH_TEST_DB_URL");
        return url == null ? Map.of() : Map.of("RHINEWATCH_DB_URL", newDatabaseBeside(url));
    }

    static String newDatabaseBeside(String jdbcUrl) {
        String name = "test_" + Long.toHexString(System.nanoTime());
        try (Connection connection = DriverManager.getConnection(jdbcUrl);
                Statement statement = connection.createStatement()) {
            statement.execute("CREATE DATABASE " + name);
        } catch (SQLException e) {
            throw new IllegalStateException("RHINEWATCH_TEST_DB_URL takes a JDBC URL with its user and password", e);
        }
        return jdbcUrl.replaceFirst("(//[^/]+/)[^?]*", "$1" + name);
    }
}
