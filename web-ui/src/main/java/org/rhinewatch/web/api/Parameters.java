package org.rhinewatch.web.api;

import jakarta.ws.rs.BadRequestException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.json.Json;

/** Reads a request's values, turning a refusal into a 400 that names the parameter. */
final class Parameters {
    private Parameters() {}

    static <S, T> T read(String name, S value, Function<S, T> reader) {
        try {
            return reader.apply(value);
        } catch (IllegalArgumentException e) {
            throw new BadRequestException(name + ": " + e.getMessage() + ".", e);
        }
    }

    /** Read here rather than by the framework, so that the field at fault is named whatever the media type. */
    static <T> T body(byte @Nullable [] json, Class<T> type) {
        return read("The body", Objects.requireNonNullElse(json, new byte[0]), bytes -> Json.read(bytes, type));
    }

    static <T> @Nullable T optional(String name, @Nullable String text, Function<String, T> reader) {
        return text == null || text.isEmpty() ? null : read(name, text, reader);
    }

    static <E extends Enum<E>> E choice(String name, String text, Class<E> type) {
        List<E> choices = List.of(type.getEnumConstants());
        return choices.stream()
                .filter(choice -> choice.name().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(name + " must be one of "
                        + choices.toString().toLowerCase(Locale.ROOT) + ", not '" + text + "'"));
    }

    /** A time with its offset, or a day's start in UTC. */
    static Instant time(String text) {
        try {
            // An offset's unescaped plus arrives as a space.
            OffsetDateTime time = OffsetDateTime.parse(text.contains("T") ? text.replace(' ', '+') : text + "T00:00Z");
            if (time.getYear() >= 1 && time.getYear() <= 9999) {
                return time.toInstant();
            }
        } catch (DateTimeParseException e) {
            // Refused below, like a year out of range.
        }
        throw new IllegalArgumentException("'" + text + "' is not a time like 2026-05-01T08:00:00Z");
    }

    static ZoneId timeZone(String text) {
        if (!text.equals("UTC")
                && !(text.contains("/") && ZoneId.getAvailableZoneIds().contains(text))) {
            throw new IllegalArgumentException("'" + text + "' is not a time zone like UTC or Europe/Amsterdam");
        }
        return ZoneId.of(text);
    }
}
