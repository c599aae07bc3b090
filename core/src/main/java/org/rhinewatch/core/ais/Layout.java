package org.rhinewatch.core.ais;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.rhinewatch.core.ais.Field.Coding;

/** A message's table. Rows are added in the standard's order, so no offset is ever written down. */
public final class Layout {
    static final int HEADER_BITS = 38;
    static final Field<Integer> TYPE = new Field<>("message_type", 0, 6, Codings.NUMBER);
    public static final Field<Integer> REPEAT = new Field<>("repeat", 6, 2, Codings.NUMBER);
    static final Field<Integer> MMSI = new Field<>("mmsi", 8, 30, Codings.NUMBER);

    /** Real sets miscount their fill bits or drop the spare ones; a greater loss means a damaged message. */
    private static final int SLACK_BITS = 8;

    private final List<Field<?>> fields = new ArrayList<>();
    private int length;
    private int neededBits = -1;

    /** A message's table, which begins after its header. */
    Layout() {
        fields.add(REPEAT);
        length = HEADER_BITS;
    }

    private Layout(int start) {
        length = start;
    }

    /** The table of the data that follows an application identifier. */
    static Layout ofApplication() {
        return new Layout(0);
    }

    /** The rows from here on may be left out. */
    Layout optional() {
        neededBits = neededBits < 0 ? length : neededBits;
        return this;
    }

    <T> Field<T> add(String name, int width, Coding<T> coding) {
        Field<T> field = new Field<>(name, length, width, coding);
        fields.add(field);
        length += width;
        return field;
    }

    /** Spare or reserved bits. */
    Layout skip(int width) {
        length += width;
        return this;
    }

    /** Every field but the message type and the MMSI. */
    public List<Field<?>> fields() {
        return Collections.unmodifiableList(fields);
    }

    /** Messages are sent in whole bytes, which accounts for the spare bits that end a table. */
    int length() {
        return (length + 7) / 8 * 8;
    }

    boolean isFilledBy(Bits bits) {
        return bits.length() >= (neededBits < 0 ? length() - SLACK_BITS : neededBits);
    }
}
