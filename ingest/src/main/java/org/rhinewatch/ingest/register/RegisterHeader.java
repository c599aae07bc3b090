package org.rhinewatch.ingest.register;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The row that names the columns.
 *
 * @param places for each column, the cells that name it
 * @param continental whether a heading is German, Dutch or French
 * @param followed whether the next row has content, as that after a title has not
 */
record RegisterHeader(
        Table table,
        Table.Row row,
        Map<RegisterColumn, List<Integer>> places,
        List<String> ignored,
        boolean continental,
        boolean followed) {
    private static final int WITHIN_ROWS = 50;

    /** A title or the details of an export may hold a word like "Name", but the header holds more of them. */
    static final Comparator<RegisterHeader> BY_LIKELIHOOD = Comparator.comparing(
                    (RegisterHeader header) -> header.places.size())
            .thenComparing(RegisterHeader::followed)
            .thenComparing(header -> -header.row.number());

    static Optional<RegisterHeader> in(Table table) {
        List<Table.Row> top = new ArrayList<>();
        try (Stream<Table.Row> rows = table.rows()) {
            rows.limit(WITHIN_ROWS).forEach(top::add);
        } catch (Refusal e) {
            // Perhaps the wrong separator. If it is the right one, reading the rows will tell.
            if (top.isEmpty() && table instanceof SheetTable) {
                throw e;
            }
        }
        List<RegisterHeader> headers = new ArrayList<>();
        for (int i = 0; i < top.size(); i++) {
            Table.Row row = top.get(i);
            boolean followed = i + 1 < top.size()
                    && top.get(i + 1).number() == row.number() + 1
                    && !top.get(i + 1).isEmpty();
            headers.add(of(table, row, followed));
        }
        return headers.stream()
                .filter(header -> header.places.keySet().stream().anyMatch(RegisterColumn::namesAVessel))
                .max(BY_LIKELIHOOD);
    }

    private static RegisterHeader of(Table table, Table.Row row, boolean followed) {
        Map<RegisterColumn, List<Integer>> places = new EnumMap<>(RegisterColumn.class);
        List<String> ignored = new ArrayList<>();
        boolean continental = false;
        for (int place = 0; place < row.cells().size(); place++) {
            String text = row.cell(place);
            Heading heading = text.isEmpty() ? null : Heading.of(text).orElse(null);
            if (heading != null) {
                places.computeIfAbsent(heading.column(), column -> new ArrayList<>())
                        .add(place);
                continental |= heading.continental();
            } else if (!text.isEmpty()) {
                ignored.add(text);
            }
        }
        return new RegisterHeader(table, row, places, ignored, continental, followed);
    }

    void checkEachColumnIsThereOnce() {
        places.forEach((column, cells) -> {
            if (cells.size() > 1) {
                throw new Refusal("Row " + row.number() + " has the column " + column + " twice, as '"
                        + row.cell(cells.get(0)) + "' and '" + row.cell(cells.get(1)) + "'; rename one");
            }
        });
    }

    /** Empty where the file lacks the column. */
    String cell(Table.Row data, RegisterColumn column) {
        List<Integer> place = places.get(column);
        return place == null ? "" : data.cell(place.get(0));
    }

    /** By the file's own heading too, where that is another word. */
    String describe(RegisterColumn column) {
        String heading = cell(row, column);
        return heading.equalsIgnoreCase(column.toString()) ? column.toString() : column + " ('" + heading + "')";
    }

    /** The rows below it that have content, without its repeats from a printed list. The stream must be closed. */
    Stream<Table.Row> dataRows() {
        return table.rows()
                .dropWhile(other -> other.number() <= row.number())
                .filter(other -> !other.isEmpty() && !other.cells().equals(row.cells()));
    }
}
