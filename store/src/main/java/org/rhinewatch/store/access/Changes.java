package org.rhinewatch.store.access;

import io.smallrye.common.vertx.ContextLocals;
import io.smallrye.common.vertx.VertxContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gathers what a form or a request changes, for its entry in the audit trail. Whoever writes what people edit notes it here once
 * it is committed, so pages and routes tell the same. What the server changes by itself is not gathered.
 */
public final class Changes {
    private static final ThreadLocal<Changes> OF_THREAD = new ThreadLocal<>();

    private final List<ObjectChange> noted = Collections.synchronizedList(new ArrayList<>());

    /** @param before like {@code after} a record without secrets, or null where there is no such object */
    public static void note(String object, Object id, @Nullable Object before, @Nullable Object after) {
        Changes changes = OF_THREAD.get();
        if (changes == null && VertxContext.isOnDuplicatedContext()) {
            changes = ContextLocals.<Changes>get(Changes.class.getName()).orElse(null);
        }
        if (changes != null) {
            ObjectChange.between(object, id, before, after).ifPresent(changes.noted::add);
        }
    }

    /** Notes each object that differs between two states. */
    public static <T> void noteAll(String object, Map<String, T> before, Map<String, T> after) {
        Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .sorted()
                .forEach(id -> note(object, id, before.get(id), after.get(id)));
    }

    /** For the rest of the HTTP request, which may move between threads. */
    public static Changes ofThisRequest() {
        Changes changes = new Changes();
        ContextLocals.put(Changes.class.getName(), changes);
        return changes;
    }

    public <T> T during(Supplier<T> work) {
        OF_THREAD.set(this);
        try {
            return work.get();
        } finally {
            OF_THREAD.remove();
        }
    }

    public List<ObjectChange> all() {
        return List.copyOf(noted);
    }
}
