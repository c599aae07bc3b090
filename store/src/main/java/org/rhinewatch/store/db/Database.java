package org.rhinewatch.store.db;

import io.agroal.api.AgroalDataSource;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lends connections. */
@Singleton
public class Database {
    // Looked up on use, because a process with only the streams role has no database.
    private final Provider<AgroalDataSource> dataSource;

    Database(Provider<AgroalDataSource> dataSource) {
        this.dataSource = dataSource;
    }

    public interface Work {
        void run(Sql sql) throws SQLException;
    }

    public interface Computation<T> {
        T run(Sql sql) throws SQLException;
    }

    /** Commits when the work returns, and rolls back when it throws. */
    public void inTransaction(Work work) {
        compute(sql -> {
            work.run(sql);
            return true;
        });
    }

    /** A transaction with a result. */
    public <T> T compute(Computation<T> work) {
        try (Connection connection = connect()) {
            connection.setAutoCommit(false);
            try {
                T result = work.run(new Sql(connection));
                connection.commit();
                return result;
            } catch (SQLException | RuntimeException e) {
                connection.rollback();
                throw e;
            }
        } catch (SQLException e) {
            throw new StoreException(e);
        }
    }

    public void execute(String command, @Nullable Object... parameters) {
        inTransaction(sql -> sql.execute(command, parameters));
    }

    /** See {@link Sql#list}. */
    public <T> List<T> list(Class<T> type, String query, @Nullable Object... parameters) {
        try (Connection connection = connect()) {
            return new Sql(connection).list(type, query, parameters);
        } catch (SQLException e) {
            throw new StoreException(e);
        }
    }

    /** Frees the room of deleted rows sooner than PostgreSQL would. */
    public void vacuum(String table) {
        try (Connection connection = connect()) {
            new Sql(connection).execute("VACUUM (SKIP_LOCKED) " + table);
        } catch (SQLException e) {
            throw new StoreException(e);
        }
    }

    public boolean isReachable() {
        try (Connection connection = connect()) {
            return connection.isValid(2);
        } catch (SQLException e) {
            return false;
        }
    }

    Connection connect() throws SQLException {
        return dataSource.get().getConnection();
    }
}
