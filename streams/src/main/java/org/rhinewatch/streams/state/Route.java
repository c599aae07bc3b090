package org.rhinewatch.streams.state;

import java.util.List;
import java.util.function.Function;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.kstream.KStream;
import org.apache.kafka.streams.kstream.Produced;
import org.apache.kafka.streams.kstream.Repartitioned;
import org.rhinewatch.core.result.Result;
import org.rhinewatch.core.topic.Topics;

/**
 * A typed way from one step of the pipeline to another. Its values meet in one task under each of their keys.
 *
 * @param name of its topic
 */
public record Route<T>(String name, Class<T> type, Serde<T> serde, Function<T, List<String>> keys) {
    /** To the database. */
    public static final Route<Result> RESULTS = byKey(Topics.RESULTS, Result.class, Result::partitionKey);

    /** A value on its way, so that one task can feed several routes. */
    public record Routed<T>(Route<T> route, T value) {}

    public static <T> Route<T> byKeys(String name, Class<T> type, Function<T, List<String>> keys) {
        return new Route<>(name, type, JsonSerde.of(type), keys);
    }

    public static <T> Route<T> byKey(String name, Class<T> type, Function<T, ?> key) {
        return byKeys(name, type, value -> List.of(key.apply(value).toString()));
    }

    public Route<T> writtenBy(Serde<T> own) {
        return new Route<>(name, type, own, keys);
    }

    public Routed<T> carrying(T value) {
        return new Routed<>(this, value);
    }

    /** What a task's output holds for this route. */
    @SuppressWarnings("ReferenceEquality") // Routes are constants, and every value passes here.
    public KStream<String, T> from(KStream<String, Routed<?>> output) {
        return output.filter((key, routed) -> routed.route == this).mapValues(routed -> type.cast(routed.value));
    }

    /** Gives the values where they meet. */
    public KStream<String, T> regroup(KStream<String, T> values) {
        return keyed(values)
                .repartition(Repartitioned.with(Serdes.String(), serde).withName(name));
    }

    /** For a route that leaves the application. */
    public void publish(KStream<String, T> values) {
        keyed(values).to(name, Produced.with(Serdes.String(), serde));
    }

    private KStream<String, T> keyed(KStream<String, T> values) {
        return values.flatMap((old, value) ->
                keys.apply(value).stream().map(key -> KeyValue.pair(key, value)).toList());
    }
}
