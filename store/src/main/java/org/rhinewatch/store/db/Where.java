package org.rhinewatch.store.db;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The conditions of a query, with their parameters. */
public final class Where {
    private final List<String> conditions = new ArrayList<>(List.of("true"));
    private final List<Object> parameters = new ArrayList<>();

    /** Adds the condition unless one of its parameters is null. */
    public Where and(String condition, @Nullable Object... values) {
        if (Arrays.stream(values).noneMatch(Objects::isNull)) {
            conditions.add("(" + condition + ")");
            parameters.addAll(Arrays.asList(values));
        }
        return this;
    }

    public Where copy() {
        return new Where().and(condition(), parameters());
    }

    public String condition() {
        return String.join(" AND ", conditions);
    }

    public Object[] parameters() {
        return parameters.toArray();
    }

    @Override
    public String toString() {
        return " WHERE " + condition() + " ";
    }
}
