package org.rhinewatch.streams.state;

import org.apache.kafka.streams.state.StoreBuilder;

/** A store that a task needs. */
public interface StoreDeclaration {
    StoreBuilder<?> builder();
}
