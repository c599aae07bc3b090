package org.rhinewatch.store.site;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.store.access.Changes;
import org.rhinewatch.store.db.Database;

/** The online or own charts that viewers may lay over the built-in map. */
@Singleton
public class ChartLayers {
    private final Database database;

    ChartLayers(Database database) {
        this.database = database;
    }

    /** @param wmsLayers null where the address has {z}, {x} and {y} */
    public record Layer(String name, String url, @Nullable String wmsLayers, String credit) {
        public Layer {
            if (!url.matches("https?://[\\w.-]+(:\\d+)?/[!-~]*")) {
                throw new IllegalArgumentException("the address must begin with http:// or https:// and a host's name");
            }
            if (wmsLayers == null && !Stream.of("{z}", "{x}", "{y}").allMatch(url::contains)) {
                throw new IllegalArgumentException(
                        "the address must hold {z}, {x} and {y}, unless WMS layers are named");
            }
        }

        /** The rest of an address may hold the provider's key. */
        private Noted withHostOnly() {
            return new Noted(url.split("/", -1)[2], wmsLayers, credit);
        }
    }

    private record Noted(String host, @Nullable String wmsLayers, String credit) {}

    public List<Layer> all() {
        return database.list(Layer.class, "SELECT * FROM chart_layer ORDER BY name");
    }

    public void add(Layer layer) {
        if (database.compute(sql -> sql.changed(
                        Layer.class,
                        "INSERT INTO chart_layer VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING RETURNING *",
                        layer.name,
                        layer.url,
                        layer.wmsLayers,
                        layer.credit))
                .isEmpty()) {
            throw new IllegalArgumentException("there is already a layer " + layer.name);
        }
        Changes.note("chart-layer", layer.name, null, layer.withHostOnly());
    }

    public void remove(String name) {
        database.compute(sql -> sql.changed(Layer.class, "DELETE FROM chart_layer WHERE name = ? RETURNING *", name))
                .forEach(old -> Changes.note("chart-layer", name, old.withHostOnly(), null));
    }
}
