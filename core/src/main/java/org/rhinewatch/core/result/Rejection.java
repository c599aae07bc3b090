package org.rhinewatch.core.result;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.block.FrameBlock;
import org.rhinewatch.core.json.ContentId;

/**
 * A record of the rejected topic.
 *
 * @param id the same however often the record is read
 * @param key the record's key, which for a frame is its site and channel
 * @param content the frame's text, or in Base64 a block that could not be opened
 */
public record Rejection(String id, Instant time, String key, String reason, String content) {
    // Escaping can make text six times longer, and the rejection must still fit a Kafka record.
    private static final int MAX_KEPT_BYTES = 100_000;
    private static final int MAX_LABEL_LENGTH = 500;

    public static Rejection of(@Nullable String key, byte @Nullable [] value, Instant time, String reason) {
        byte[] kept = value == null ? new byte[0] : Arrays.copyOf(value, Math.min(value.length, MAX_KEPT_BYTES));
        String content = FrameBlock.isBlock(kept) ? Base64.getEncoder().encodeToString(kept) : new String(kept, UTF_8);
        return new Rejection(ContentId.of(label(key), content), time, label(key), label(reason), content);
    }

    private static String label(@Nullable String text) {
        return text == null ? "" : text.substring(0, Math.min(text.length(), MAX_LABEL_LENGTH));
    }
}
