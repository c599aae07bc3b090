package org.rhinewatch.store.block;

import java.sql.SQLException;
import java.util.List;
import java.util.stream.IntStream;
import org.rhinewatch.store.db.Sql;

/** How the items of one kind of block are packed and merged. */
public interface BlockFormat<T> {
    /** Each column is compressed apart. */
    List<byte[]> pack(Place place, List<T> items);

    /** @param bytes the columns, one after the other */
    List<T> unpack(Place place, byte[] bytes);

    /** Resolves repeats among items in their order of arrival, and sorts what remains as it packs best. */
    List<T> merge(List<T> items);

    /** The numbers by which a block with these items can be sought. A search still has to check the items. */
    IntStream keys(List<T> items);

    /** Called in the transaction that merges pieces into their blocks. */
    default void merged(Sql sql, List<Block.Contents<T>> blocks) throws SQLException {}

    /** Of an MMSI, its number. An ATIS code is too long for that, so two may share a key. */
    static int key(String digits) {
        return (int) Long.parseLong(digits);
    }
}
