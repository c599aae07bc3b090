package org.rhinewatch.core.dsc;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** One form that a call can have, from its format specifier to its end-of-sequence symbol. */
public final class Layout {
    private final Kind kind;
    private final List<Field> fields;
    private final List<SymbolSet> places;

    Layout(Kind kind, List<Field> fields) {
        this.kind = kind;
        this.fields = List.copyOf(fields);
        this.places = fields.stream().flatMap(field -> field.places().stream()).toList();
    }

    public Kind kind() {
        return kind;
    }

    /** What may stand in each place. */
    public List<SymbolSet> places() {
        return places;
    }

    public boolean fits(List<Integer> symbols) {
        return symbols.size() == places.size()
                && IntStream.range(0, places.size()).allMatch(i -> places.get(i).contains(symbols.get(i)));
    }

    /** The symbols of the fields with that role in a call that fits. */
    public List<Integer> read(Field.Role role, List<Integer> symbols) {
        List<Integer> found = new ArrayList<>();
        int from = 0;
        for (Field field : fields) {
            int to = from + field.places().size();
            if (field.role() == role) {
                found.addAll(symbols.subList(from, to));
            }
            from = to;
        }
        return found;
    }

    public enum Kind {
        ATIS,
        DISTRESS_ALERT,
        DISTRESS_ACKNOWLEDGEMENT,
        DISTRESS_RELAY,
        /** To one station, a group, an area or all ships; tests, polling and ACS among them. */
        CALL,
        POSITION_REPLY,
        AUTOMATIC_SERVICE,
        EXPANSION
    }
}
