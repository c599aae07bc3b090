package org.rhinewatch.agent.settings;

import java.util.List;
import java.util.function.Function;

/** One setting of a receiver: {@code rate} in a site file, {@code --rate} on the command line. */
public final class Key<T> {
    private final String name;
    private final String label;
    private final String description;
    private final Function<List<String>, T> parser;

    private Key(String name, String label, String description, Function<List<String>, T> parser) {
        this.name = name;
        this.label = label;
        this.description = description;
        this.parser = parser;
    }

    static <T> Key<T> single(String name, String label, Function<String, T> parser, String description) {
        return new Key<>(name, label, description, texts -> {
            if (texts.size() != 1) {
                throw new IllegalArgumentException("it takes one value");
            }
            return parser.apply(texts.get(0).strip());
        });
    }

    static <T> Key<T> list(String name, String label, Function<List<String>, T> parser, String description) {
        return new Key<>(name, label, description, parser);
    }

    public String name() {
        return name;
    }

    /** What stands for the value in help; empty for a switch. */
    public String label() {
        return label;
    }

    public String description() {
        return description;
    }

    /** @throws IllegalArgumentException with a clause that says what is wrong */
    T parse(List<String> texts) {
        if (texts.isEmpty() || texts.get(0).isBlank()) {
            throw new IllegalArgumentException("it has no value");
        }
        return parser.apply(texts);
    }
}
