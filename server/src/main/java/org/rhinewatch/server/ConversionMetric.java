package org.rhinewatch.server;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import jakarta.inject.Singleton;
import org.rhinewatch.store.db.StoreException;
import org.rhinewatch.store.upkeep.Conversion;

/** Tells Prometheus how much of the data of release 0.1.0 is yet to be converted. */
@Singleton
class ConversionMetric implements MeterBinder {
    private final ServerConfig config;
    private final Conversion conversion;

    ConversionMetric(ServerConfig config, Conversion conversion) {
        this.config = config;
        this.conversion = conversion;
    }

    @Override
    public void bindTo(MeterRegistry registry) {
        if (config.roles().contains(Role.WEB)) {
            Gauge.builder("rhinewatch.unconverted.rows", this::rowsLeft)
                    .description("Rows of release 0.1.0 that are yet to be converted, estimated")
                    .register(registry);
        }
    }

    private double rowsLeft() {
        try {
            return conversion.rowsLeft();
        } catch (StoreException away) {
            return Double.NaN;
        }
    }
}
