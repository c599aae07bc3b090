package org.rhinewatch.store.site;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
    }

    public List<Layer> all() {
        return database.list(Layer.class, "SELECT * FROM chart_layer ORDER BY name");
    }

    public void put(Layer layer) {
        database.execute("""
                INSERT INTO chart_layer VALUES (?, ?, ?, ?)
                ON CONFLICT (name) DO UPDATE SET (url, wms_layers, credit) = (excluded.url, excluded.wms_layers, excluded.credit)""", layer.name, layer.url, layer.wmsLayers, layer.credit);
    }

    public void remove(String name) {
        database.execute("DELETE FROM chart_layer WHERE name = ?", name);
    }
}
