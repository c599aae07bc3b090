package org.rhinewatch.streams.state;

import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serdes;
import org.rhinewatch.core.json.Json;

/** Records as JSON, on topics and in stores. */
public final class JsonSerde {
    private JsonSerde() {}

    public static <T> Serde<T> of(Class<T> type) {
        return Serdes.serdeFrom(
                (topic, value) -> value == null ? null : Json.bytes(value),
                (topic, json) -> json == null ? null : Json.read(json, type));
    }
}
