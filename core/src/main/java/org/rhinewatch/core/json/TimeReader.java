package org.rhinewatch.core.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/** Reads only ISO 8601 times that every store can hold; Jackson's own reader takes any number for one. */
public final class TimeReader extends JsonDeserializer<Instant> {
    /** Each digit is the highest that may stand there. */
    private static final String FORM = "9999-19-39T29:59:59.999999999";

    private static final int SECONDS_END = 19;
    private static final Instant EARLIEST = Instant.parse("1969-01-01T00:00:00Z");
    private static final Instant LATEST = Instant.parse("9999-01-01T00:00:00Z");

    @Override
    public Instant deserialize(JsonParser parser, DeserializationContext context) throws IOException {
        return parse(parser.getText());
    }

    public static Instant parse(String text) {
        try {
            return checked(isPlain(text) ? plain(text) : Instant.parse(text));
        } catch (DateTimeException e) {
            throw new IllegalArgumentException("'" + text + "' is not a time like 2026-05-01T08:00:00Z", e);
        }
    }

    /** @throws IllegalArgumentException where a store could not hold the time */
    public static Instant checked(Instant time) {
        if (time.isBefore(EARLIEST) || time.isAfter(LATEST)) {
            throw new IllegalArgumentException("'" + time + "' is not between the years 1969 and 9998");
        }
        return time;
    }

    /** The form that this program writes. The general parser takes ten times as long, and every record has times. */
    private static boolean isPlain(String text) {
        int last = text.length() - 1;
        boolean fits = (last == SECONDS_END || (last > SECONDS_END + 1 && last < FORM.length() + 1))
                && text.charAt(last) == 'Z';
        for (int i = 0; fits && i < last; i++) {
            char found = text.charAt(i);
            char wanted = FORM.charAt(i);
            fits = Character.isDigit(wanted) ? found >= '0' && found <= wanted : found == wanted;
        }
        return fits && !text.startsWith("24", 11);
    }

    private static Instant plain(String text) {
        int nanos = 0;
        for (int i = SECONDS_END + 1; i < FORM.length(); i++) {
            nanos = 10 * nanos + (i < text.length() - 1 ? text.charAt(i) - '0' : 0);
        }
        return LocalDateTime.of(
                        number(text, 0, 4),
                        number(text, 5, 7),
                        number(text, 8, 10),
                        number(text, 11, 13),
                        number(text, 14, 16),
                        number(text, 17, SECONDS_END),
                        nanos)
                .toInstant(ZoneOffset.UTC);
    }

    private static int number(String text, int from, int to) {
        return Integer.parseInt(text, from, to, 10);
    }
}
