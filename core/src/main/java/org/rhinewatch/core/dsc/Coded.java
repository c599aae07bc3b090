package org.rhinewatch.core.dsc;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A meaning that one symbol stands for. */
public interface Coded {
    int symbol();

    String name();

    @JsonValue
    default String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static <E extends Enum<E> & Coded> Optional<E> find(Class<E> type, int symbol) {
        return Stream.of(type.getEnumConstants())
                .filter(meaning -> meaning.symbol() == symbol)
                .findFirst();
    }
}
