package org.rhinewatch.streams.partition;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.stream.IntStream;
import org.apache.kafka.common.utils.Utils;

/** Tells from a stored row's key which records' task it belongs to. */
final class StateKeys {
    private StateKeys() {}

    static IntStream partitionsOf(String store, String row, int count) {
        if (store.endsWith("-judged-with")) {
            // Without it, each task judges what it holds again.
            return IntStream.empty();
        }
        // These are named by a hash, and do no harm where their site's frames never come.
        return store.startsWith("audio-")
                ? IntStream.range(0, count)
                : IntStream.of(partitionOf(recordKeyOf(store, row), count));
    }

    /** As Kafka's own client chooses it. */
    static int partitionOf(String key, int count) {
        return Utils.toPositive(Utils.murmur2(key.getBytes(UTF_8))) % count;
    }

    /** Whether the records come straight from the sites, whose clients may have chosen otherwise. */
    static boolean isFedByFrames(String store) {
        return store.startsWith("slot") || store.startsWith("load-") || store.startsWith("audio-");
    }

    private static String recordKeyOf(String store, String row) {
        String group = row.split(" ", 2)[0];
        String[] parts = group.split("/", -1);
        if (isFedByFrames(store)) {
            return parts[0] + "/" + parts[1];
        }
        if (store.startsWith("hearings") || store.equals("finding-shares") || store.equals("held-verdicts")) {
            return group;
        }
        // The scopes of witnesses begin with their kind.
        return store.startsWith("witness-") && !store.equals("witness-nameless") ? parts[1] : parts[0];
    }
}
