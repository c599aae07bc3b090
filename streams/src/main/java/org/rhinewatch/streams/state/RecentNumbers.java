package org.rhinewatch.streams.state;

import java.time.Duration;

/** As {@link Recent}, for hundreds of thousands of {@link Fingerprint fingerprints} with a number each, in a tenth of the memory. */
public final class RecentNumbers {
    public static final long UNKNOWN = Long.MIN_VALUE;

    /** A table of this age, or a full one, becomes the older one, and what was older still is forgotten. */
    private static final long GENERATION_NANOS = Duration.ofMinutes(10).toNanos();

    private static final int FEWEST_PLACES = 64;

    /** 8 MB. */
    private static final int MOST_PLACES = 1 << 19;

    // A key and its value in turn; the key 0 marks a free place.
    private long[] table = new long[2 * FEWEST_PLACES];
    private long[] older = new long[2];
    private int size;
    private long begunNanos = System.nanoTime();

    public long get(long key) {
        int at = placeOf(table, key);
        if (table[at] != 0) {
            return table[at + 1];
        }
        at = placeOf(older, key);
        return older[at] != 0 ? older[at + 1] : UNKNOWN;
    }

    public void put(long key, long value) {
        int at = placeOf(table, key);
        size += table[at] == 0 ? 1 : 0;
        table[at] = key | 1;
        table[at + 1] = value;
        if (8 * size > 3 * table.length) {
            makeRoom();
        }
    }

    /** Remembers the value, and tells whether it differs from the key's last. */
    public boolean isNews(long key, long value) {
        boolean news = get(key) != value;
        put(key, value);
        return news;
    }

    private void makeRoom() {
        long[] full = table;
        size = 0;
        if (full.length == 2 * MOST_PLACES || System.nanoTime() - begunNanos > GENERATION_NANOS) {
            older = full;
            table = new long[2 * FEWEST_PLACES];
            begunNanos = System.nanoTime();
            return;
        }
        table = new long[2 * full.length];
        for (int at = 0; at < full.length; at += 2) {
            if (full[at] != 0) {
                put(full[at], full[at + 1]);
            }
        }
    }

    private static int placeOf(long[] table, long key) {
        int at = (int) key & (table.length - 2);
        while (table[at] != 0 && table[at] != (key | 1)) {
            at = (at + 2) & (table.length - 2);
        }
        return at;
    }
}
