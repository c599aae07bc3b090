package org.rhinewatch.store.block;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.rhinewatch.core.block.ByteWriter;
import org.rhinewatch.store.db.Sql;

/** Blocks or pieces on their way into a table, in PostgreSQL's binary COPY format. */
public final class BlockRows {
    private static final byte[] HEADER = "PGCOPY\n\377\r\n\0\0\0\0\0\0\0\0\0".getBytes(ISO_8859_1);
    private static final byte[] END = {-1, -1};
    private static final Instant POSTGRES_EPOCH = Instant.parse("2000-01-01T00:00:00Z");
    private static final int INTEGER_TYPE = 23;

    private final ByteWriter rows = new ByteWriter().raw(HEADER);

    public <T> BlockRows add(Blocks<T> blocks, Place place, List<T> items) {
        byte[] kind = blocks.kind().getBytes(UTF_8);
        byte[] site = place.site().text().getBytes(UTF_8);
        int[] keys = distinct(blocks.format().keys(items).toArray());
        byte[] data = Compression.compress(blocks.format().pack(place, items));
        ByteBuffer row = ByteBuffer.allocate(50 + kind.length + site.length + 8 * keys.length + data.length);
        row.putShort((short) 5)
                .putInt(kind.length)
                .put(kind)
                .putInt(site.length)
                .put(site);
        row.putInt(Long.BYTES).putLong(1_000_000 * POSTGRES_EPOCH.until(place.time(), ChronoUnit.SECONDS));
        // An array: its length in bytes, one dimension, no nulls, the type, the number of items and the first index.
        row.putInt(20 + 8 * keys.length)
                .putInt(1)
                .putInt(0)
                .putInt(INTEGER_TYPE)
                .putInt(keys.length)
                .putInt(1);
        for (int key : keys) {
            row.putInt(Integer.BYTES).putInt(key);
        }
        rows.raw(row.putInt(data.length).put(data).array());
        return this;
    }

    public <T> BlockRows add(Blocks<T> blocks, Map<Place, List<T>> items) {
        items.forEach((place, there) -> add(blocks, place, there));
        return this;
    }

    /** They can be read at once, and are merged into their blocks later. */
    public void writeAsPieces(Sql sql) throws SQLException {
        writeTo(sql, "piece");
    }

    /** As IntStream.distinct, which would box each. */
    private static int[] distinct(int[] keys) {
        Arrays.sort(keys);
        return IntStream.range(0, keys.length)
                .filter(i -> i == 0 || keys[i] != keys[i - 1])
                .map(i -> keys[i])
                .toArray();
    }

    void writeTo(Sql sql, String table) throws SQLException {
        if (rows.size() > HEADER.length) {
            try {
                sql.copier()
                        .copyIn(
                                "COPY " + table + " (kind, site, time, keys, data) FROM STDIN (FORMAT binary)",
                                new ByteArrayInputStream(rows.raw(END).toArray()));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
