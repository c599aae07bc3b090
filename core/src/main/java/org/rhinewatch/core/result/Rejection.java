package org.rhinewatch.core.result;

import java.time.Instant;

/**
 * A record of the rejected topic.
 *
 * @param id the same however often the record is read
 * @param key the record's key, which for a frame is its site and channel
 * @param content the record's value as text
 */
public record Rejection(String id, Instant time, String key, String reason, String content) {}
