package org.rhinewatch.store.db;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;
import org.rhinewatch.core.json.Json;

/** Statements on one connection. Rows cross as JSON, so a record's components are its columns. */
public final class Sql {
    private final Connection connection;

    Sql(Connection connection) {
        this.connection = connection;
    }

    /** Each row as a record whose components bear the columns' names. */
    public <T> List<T> list(Class<T> type, String query, @Nullable Object... parameters) throws SQLException {
        return read(type, "SELECT row_to_json(found) FROM (" + query + ") found", parameters);
    }

    /** Like {@link #list}, for a command that returns the rows it has changed. */
    public <T> List<T> changed(Class<T> type, String command, @Nullable Object... parameters) throws SQLException {
        return read(type, "WITH found AS (" + command + ") SELECT row_to_json(found) FROM found", parameters);
    }

    private <T> List<T> read(Class<T> type, String query, @Nullable Object... parameters) throws SQLException {
        try (PreparedStatement statement = prepare(query, parameters);
                ResultSet rows = statement.executeQuery()) {
            List<T> found = new ArrayList<>();
            while (rows.next()) {
                found.add(Json.read(rows.getString(1).getBytes(UTF_8), type));
            }
            return found;
        }
    }

    public interface RowReader {
        void read(ResultSet row) throws SQLException;
    }

    /** For columns that JSON would swell, and, in a transaction, for more rows than memory holds. */
    public void forEach(String query, RowReader reader, @Nullable Object... parameters) throws SQLException {
        try (PreparedStatement statement = prepare(query, parameters)) {
            statement.setFetchSize(1_000);
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    reader.read(rows);
                }
            }
        }
    }

    public static Instant time(ResultSet row, String column) throws SQLException {
        return row.getObject(column, OffsetDateTime.class).toInstant();
    }

    public void execute(String command, @Nullable Object... parameters) throws SQLException {
        try (PreparedStatement statement = prepare(command, parameters)) {
            statement.execute();
        }
    }

    /** Runs a command whose one parameter is all the rows as a JSON array. */
    public void executeBatch(String command, Collection<?> rows) throws SQLException {
        if (!rows.isEmpty()) {
            execute(command, Json.text(rows));
        }
    }

    /** Instants become timestamps, collections arrays of text, arrays stay arrays, and the project's value types become their text. */
    private PreparedStatement prepare(String sql, @Nullable Object... parameters) throws SQLException {
        PreparedStatement statement = connection.prepareStatement(sql);
        for (int i = 0; i < parameters.length; i++) {
            Object value = parameters[i];
            if (value instanceof Instant time) {
                statement.setObject(i + 1, time.atOffset(ZoneOffset.UTC));
            } else if (value instanceof Collection<?> values) {
                statement.setObject(i + 1, values.stream().map(String::valueOf).toArray(String[]::new));
            } else if (value == null
                    || value instanceof Number
                    || value instanceof Boolean
                    || value.getClass().isArray()) {
                statement.setObject(i + 1, value);
            } else {
                statement.setString(i + 1, value.toString());
            }
        }
        return statement;
    }

    public CopyManager copier() throws SQLException {
        return connection.unwrap(PGConnection.class).getCopyAPI();
    }
}
