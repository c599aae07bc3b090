package org.rhinewatch.store.block;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A block as it was read, with the pieces that are not yet merged into it. It is unpacked only when its items are asked for. */
public final class Block<T> {
    private final BlockFormat<T> format;
    private final Place place;
    private byte @Nullable [] stored;
    private final List<Piece> pieces = new ArrayList<>();

    /** @param before without the pieces */
    public record Contents<T>(Place place, List<T> before, List<T> items) {}

    private record Piece(Instant storedAt, byte[] data) {}

    Block(BlockFormat<T> format, Place place) {
        this.format = format;
        this.place = place;
    }

    /** @param storedAt null unless it is a piece */
    void add(@Nullable Instant storedAt, byte[] data) {
        if (storedAt == null) {
            stored = data;
        } else {
            pieces.add(new Piece(storedAt, data));
        }
    }

    public Place place() {
        return place;
    }

    /** Unpacked anew on each call, so that a list of blocks stays small. */
    public List<T> items() {
        return unpack().items;
    }

    public Contents<T> unpack() {
        List<T> before = stored == null ? List.of() : format.unpack(place, Compression.expand(stored));
        if (pieces.isEmpty()) {
            return new Contents<>(place, before, before);
        }
        List<T> all = new ArrayList<>(before);
        pieces.sort(Comparator.comparing(Piece::storedAt));
        pieces.forEach(piece -> all.addAll(format.unpack(place, Compression.expand(piece.data))));
        return new Contents<>(place, before, format.merge(all));
    }
}
