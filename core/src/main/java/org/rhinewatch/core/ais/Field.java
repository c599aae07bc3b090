package org.rhinewatch.core.ais;

import org.jspecify.annotations.Nullable;

/** One row of a message's table: where a value lies and how it is coded. */
public final class Field<T> {
    /** The width of a field that runs to the end of its message. */
    static final int REST = 0;

    private final String name;
    private final int start;
    private final int width;
    private final Coding<T> coding;

    Field(String name, int start, int width, Coding<T> coding) {
        this.name = name;
        this.start = start;
        this.width = width;
        this.coding = coding;
    }

    /** The name in JSON, with its unit. */
    public String name() {
        return name;
    }

    /** Null where the sender says "not available", or the message ends too early. */
    @Nullable
    T read(Bits bits) {
        return start + width <= bits.length()
                ? coding.read(bits, start, width == REST ? bits.length() - start : width)
                : null;
    }

    int raw(Bits bits) {
        return bits.unsigned(start, width);
    }

    void write(Bits.Builder bits, @Nullable T value) {
        coding.write(bits, start, width, value);
    }

    /** Null stands for "not available" in both directions. */
    interface Coding<T> {
        @Nullable
        T read(Bits bits, int start, int width);

        void write(Bits.Builder bits, int start, int width, @Nullable T value);
    }
}
