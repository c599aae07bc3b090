package org.rhinewatch.streams.state;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorSupplier;
import org.apache.kafka.streams.state.StoreBuilder;

/** Connects a task to the stores that it declares. */
public record StatefulTask<I, O>(
        Supplier<Processor<String, I, String, O>> task, List<? extends StoreDeclaration> declarations)
        implements ProcessorSupplier<String, I, String, O> {

    @Override
    public Processor<String, I, String, O> get() {
        return task.get();
    }

    @Override
    public Set<StoreBuilder<?>> stores() {
        return declarations.stream().map(StoreDeclaration::builder).collect(Collectors.toSet());
    }
}
