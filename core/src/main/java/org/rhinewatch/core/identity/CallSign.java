package org.rhinewatch.core.identity;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** A radio call sign, in capitals and without spaces. */
public record CallSign(@JsonValue String text) {
    private static final Pattern FORM = Pattern.compile("(?=.*[A-Z])[A-Z0-9]{3,8}");
    private static final Pattern PLACEHOLDER =
            Pattern.compile("(.)\\1+|[A-Z]{5,}|ABCD?\\d*|TEST\\d*|NONE|NULL|NIL|NVT|GEEN|OHNE|SANS|[A-Z]{1,3}0000");

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public CallSign {
        if (!FORM.matcher(text).matches()) {
            throw new IllegalArgumentException("'" + text + "' is not a call sign (3 to 8 letters and digits)");
        }
    }

    /** Reads it as skippers and clerks type it: "dc 1234", "PD-1234". */
    public static Optional<CallSign> parse(String typed) {
        String text = typed.replaceAll("[\\h.-]", "").toUpperCase(Locale.ROOT);
        return FORM.matcher(text).matches() ? Optional.of(new CallSign(text)) : Optional.empty();
    }

    /** Typed to fill the field. */
    public boolean isPlaceholder() {
        return PLACEHOLDER.matcher(text).matches();
    }

    @Override
    public String toString() {
        return text;
    }
}
