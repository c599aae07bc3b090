package org.rhinewatch.core.result;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.json.ContentId;

/**
 * A record of the rejected topic.
 *
 * @param id the same however often the record is read
 * @param key the record's key, which for a frame is its site and channel
 * @param content the record's value as text
 */
public record Rejection(String id, Instant time, String key, String reason, String content) {
    // Escaping can make text six times longer, and the rejection must still fit a Kafka record.
    private static final int MAX_KEPT_BYTES = 100_000;
    private static final int MAX_LABEL_LENGTH = 500;

    public static Rejection of(@Nullable String key, byte @Nullable [] value, Instant time, String reason) {
        String content = value == null ? "" : new String(value, 0, Math.min(value.length, MAX_KEPT_BYTES), UTF_8);
        return new Rejection(ContentId.of(label(key), content), time, label(key), label(reason), content);
    }

    private static String label(@Nullable String text) {
        return text == null ? "" : text.substring(0, Math.min(text.length(), MAX_LABEL_LENGTH));
    }
}
