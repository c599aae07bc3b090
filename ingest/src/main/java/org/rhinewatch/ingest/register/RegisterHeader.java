package org.rhinewatch.ingest.register;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Where each column stands. */
record RegisterHeader(List<String> cells, Map<RegisterColumn, Integer> places, List<String> ignored) {

    /** Empty for a row that names no column, such as a title. */
    static Optional<RegisterHeader> of(List<String> cells) {
        Map<RegisterColumn, Integer> places = new EnumMap<>(RegisterColumn.class);
        List<String> ignored = new ArrayList<>();
        for (int place = 0; place < cells.size(); place++) {
            String heading = cells.get(place);
            Optional<RegisterColumn> column = RegisterColumn.named(heading);
            if (column.isPresent() && places.put(column.get(), place) != null) {
                throw new IllegalArgumentException("The header has the column " + column.get() + " twice");
            }
            if (column.isEmpty() && !heading.isEmpty()) {
                ignored.add(heading);
            }
        }
        return places.isEmpty() ? Optional.empty() : Optional.of(new RegisterHeader(cells, places, ignored));
    }
}
