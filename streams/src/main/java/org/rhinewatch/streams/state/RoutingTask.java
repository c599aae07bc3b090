package org.rhinewatch.streams.state;

import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;

/** A task whose output takes several routes. */
public abstract class RoutingTask<I> extends ContextualProcessor<String, I, String, Route.Routed<?>> {
    protected final <T> void send(Route<T> route, T value) {
        send(route.carrying(value));
    }

    protected final void send(Route.Routed<?> routed) {
        context().forward(new Record<>("", routed, context().currentSystemTimeMs()));
    }
}
