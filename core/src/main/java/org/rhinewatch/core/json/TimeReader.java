package org.rhinewatch.core.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeParseException;

/** Reads only ISO 8601 times that every store can hold; Jackson's own reader takes any number for one. */
final class TimeReader extends JsonDeserializer<Instant> {
    private static final Instant LATEST = Instant.parse("9999-01-01T00:00:00Z");

    @Override
    public Instant deserialize(JsonParser parser, DeserializationContext context) throws IOException {
        String text = parser.getText();
        try {
            Instant time = Instant.parse(text);
            if (time.isBefore(Instant.EPOCH.minus(Duration.ofDays(365))) || time.isAfter(LATEST)) {
                throw new IllegalArgumentException("'" + text + "' is not between the years 1969 and 9998");
            }
            return time;
        } catch (DateTimeParseException e) {
            throw new IllegalArgumentException("'" + text + "' is not a time like 2026-05-01T08:00:00Z", e);
        }
    }
}
