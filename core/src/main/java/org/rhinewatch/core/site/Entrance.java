package org.rhinewatch.core.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.json.Json;

/**
 * Where sites reach a server.
 *
 * @param kafka null where that Kafka does not know the sites' keys, so that they use the URL
 * @param certificate in PEM, of the authority that the server made for itself
 */
public record Entrance(
        @Nullable String kafka, String url, @Nullable String certificate) {
    /** From JSON, as the configuration holds it. The server's framework finds this converter by its name. */
    public static Entrance of(String json) {
        return Json.read(json.getBytes(UTF_8), Entrance.class);
    }
}
