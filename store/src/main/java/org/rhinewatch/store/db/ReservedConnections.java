package org.rhinewatch.store.db;

import io.agroal.api.AgroalDataSource;
import io.agroal.api.configuration.supplier.AgroalConnectionPoolConfigurationSupplier;
import io.agroal.api.configuration.supplier.AgroalDataSourceConfigurationSupplier;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.inject.Typed;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The database by way of a pool that only distress uses, so that exports and backlogs cannot take all its connections. */
@Singleton
@Typed(ReservedConnections.class)
public class ReservedConnections extends Database {
    /** Two that listen, and one each for the writer, the alerts and the pages. */
    private static final int SIZE = 5;

    private final Provider<AgroalDataSource> shared;
    private @Nullable AgroalDataSource pool;

    ReservedConnections(Provider<AgroalDataSource> shared) {
        super(shared);
        this.shared = shared;
    }

    @Override
    Connection connect() throws SQLException {
        return pool().getConnection();
    }

    private synchronized AgroalDataSource pool() throws SQLException {
        if (pool == null) {
            pool = AgroalDataSource.from(new AgroalDataSourceConfigurationSupplier()
                    .connectionPoolConfiguration(new AgroalConnectionPoolConfigurationSupplier(
                                    shared.get().getConfiguration().connectionPoolConfiguration())
                            .maxSize(SIZE)
                            .reapTimeout(Duration.ZERO)));
        }
        return pool;
    }

    @PreDestroy
    synchronized void close() {
        if (pool != null) {
            pool.close();
        }
    }
}
