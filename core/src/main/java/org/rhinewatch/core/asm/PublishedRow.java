package org.rhinewatch.core.asm;

import java.util.ArrayList;
import java.util.List;

/** The rows of the ITU-R M.2092 message tables. */
enum PublishedRow {
    TYPE(4),
    RETRANSMIT(1),
    REPEAT(2),
    SESSION(6),
    SOURCE(32),
    DESTINATION(32),
    /** Of the bits that follow the last row. */
    COUNT(11),
    ACKNOWLEDGED_MASK(16),
    RATE_REQUEST(2),
    CHANNEL_QUALITY(8),
    NORTH_EAST_LON(18),
    NORTH_EAST_LAT(17),
    SOUTH_WEST_LON(18),
    SOUTH_WEST_LAT(17),
    SPARE(2);

    private final int width;

    PublishedRow(int width) {
        this.width = width;
    }

    int width() {
        return width;
    }

    /** Of an unknown type only the rows that all share. */
    static List<PublishedRow> of(int type) {
        List<PublishedRow> rows = new ArrayList<>(List.of(TYPE, RETRANSMIT, REPEAT, SESSION, SOURCE));
        rows.addAll(
                switch (type) {
                    case 0, 1, 2 -> List.of(COUNT);
                    case 3, 4 -> List.of(DESTINATION, COUNT);
                    case 5 -> List.of(DESTINATION, ACKNOWLEDGED_MASK, RATE_REQUEST, CHANNEL_QUALITY);
                    case 6 -> List.of(NORTH_EAST_LON, NORTH_EAST_LAT, SOUTH_WEST_LON, SOUTH_WEST_LAT, COUNT, SPARE);
                    default -> List.of();
                });
        return rows;
    }

    static int bits(List<PublishedRow> rows) {
        return rows.stream().mapToInt(PublishedRow::width).sum();
    }
}
