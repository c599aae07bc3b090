package org.rhinewatch.store.finding;

import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.json.Json;

/** Checks the words that people write into the record. */
public final class Remark {
    private static final int MAX_LENGTH = 10_000;

    private Remark() {}

    public static String of(String field, @Nullable String text) {
        String words = Json.required(text, field).strip();
        if (words.isEmpty() || words.length() > MAX_LENGTH || words.indexOf('\0') >= 0) {
            throw new IllegalArgumentException(field + " must be text of 1 to " + MAX_LENGTH + " characters");
        }
        return words;
    }
}
