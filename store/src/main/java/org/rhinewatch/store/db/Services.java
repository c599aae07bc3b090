package org.rhinewatch.store.db;

import io.agroal.api.AgroalDataSource;
import io.agroal.api.configuration.supplier.AgroalDataSourceConfigurationSupplier;
import jakarta.inject.Provider;
import java.lang.reflect.Constructor;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Builds the store's JDBC services without a container, for tests and benchmarks. */
public final class Services implements AutoCloseable {
    private final AgroalDataSource pool;
    private final Map<Class<?>, Object> built = new HashMap<>();

    public Services(String jdbcUrl) {
        try {
            pool = AgroalDataSource.from(new AgroalDataSourceConfigurationSupplier()
                    .connectionPoolConfiguration(connections -> connections
                            .maxSize(6)
                            .connectionFactoryConfiguration(
                                    factory -> factory.jdbcUrl(jdbcUrl).initialSql("SET jit = off"))));
        } catch (SQLException e) {
            throw new StoreException(e);
        }
        built.put(Provider.class, (Provider<AgroalDataSource>) () -> pool);
    }

    /** It is given the services that its constructor asks for. */
    public <T> T get(Class<T> type) {
        if (!built.containsKey(type)) {
            Constructor<?> constructor = type.getDeclaredConstructors()[0];
            constructor.setAccessible(true);
            try {
                built.put(
                        type,
                        constructor.newInstance(Stream.of(constructor.getParameterTypes())
                                .map(this::get)
                                .toArray()));
            } catch (ReflectiveOperationException e) {
                throw new IllegalArgumentException(type + " needs a container", e);
            }
        }
        return type.cast(built.get(type));
    }

    @Override
    public void close() {
        pool.close();
    }
}
