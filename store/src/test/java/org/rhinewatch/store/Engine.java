package org.rhinewatch.store;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.rhinewatch.testing.Timescale;

/** A database server that all tests of the module share. Each test gets a database of its own on it. */
public enum Engine {
    POSTGRESQL,
    TIMESCALEDB;

    private static final Map<Engine, String> SERVERS = new EnumMap<>(Engine.class);
    private static final Map<Engine, String> MIGRATED = new EnumMap<>(Engine.class);

    /** Gives its JDBC URL. */
    public String emptyDatabase() {
        return urlOf(create("template0"));
    }

    /** Copied from one that was migrated, which is faster than migrating each. */
    public String migratedDatabase() {
        return urlOf(create(MIGRATED.computeIfAbsent(this, any -> {
            String name = create("template0");
            migrations(urlOf(name)).load().migrate();
            return name;
        })));
    }

    public static FluentConfiguration migrations(String url) {
        return Flyway.configure().dataSource(url, null, null);
    }

    private String create(String template) {
        String name = "test_" + Long.toHexString(System.nanoTime());
        try (Connection connection = DriverManager.getConnection(server());
                Statement statement = connection.createStatement()) {
            statement.execute("CREATE DATABASE " + name + " TEMPLATE " + template);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        return name;
    }

    private String urlOf(String name) {
        return server().replaceFirst("(//[^/]+/)[^?]*", "$1" + name);
    }

    private String server() {
        return SERVERS.computeIfAbsent(this, any -> this == POSTGRESQL ? startEmbedded() : Timescale.url());
    }

    /** It stops with the JVM. */
    private static String startEmbedded() {
        try {
            return EmbeddedPostgres.builder()
                    .setLocaleConfig("locale", "C")
                    .setPGStartupWait(Duration.ofMinutes(1))
                    .start()
                    .getJdbcUrl("postgres", "postgres");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
