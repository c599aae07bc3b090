package org.rhinewatch.ingest.register;

import java.util.List;
import java.util.stream.Stream;

/** One way to read a file as rows of text: with one separator, or from one sheet. */
interface Table {
    /** @param number as a spreadsheet counts it */
    record Row(long number, List<String> cells) {
        boolean isEmpty() {
            return cells.stream().allMatch(String::isEmpty);
        }

        String cell(int place) {
            return place < cells.size() ? cells.get(place) : "";
        }
    }

    /** From the top each time, with each cell {@link Cells#tidy tidied}. The stream must be closed. */
    Stream<Row> rows();

    /** Whether a date's serial number counts from 1904, as in workbooks from old Macs. */
    default boolean countsFrom1904() {
        return false;
    }
}
