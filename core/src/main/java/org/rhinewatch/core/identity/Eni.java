package org.rhinewatch.core.identity;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Optional;
import java.util.regex.Pattern;

/** A European vessel identification number, which stays with the hull for life. */
public record Eni(@JsonValue String digits) {
    private static final Pattern FORM = Pattern.compile("(?!0{8})\\d{8}");

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public Eni {
        if (!FORM.matcher(digits).matches()) {
            throw new IllegalArgumentException("'" + digits + "' is not an ENI (eight digits)");
        }
    }

    /** Old seven-digit numbers gained a leading 0. Zeros and mistyped numbers give none. */
    public static Optional<Eni> parse(String typed) {
        String digits = typed.replaceAll("[\\h.-]", "");
        String padded = digits.length() == 7 ? "0" + digits : digits;
        return FORM.matcher(padded).matches() ? Optional.of(new Eni(padded)) : Optional.empty();
    }

    @Override
    public String toString() {
        return digits;
    }
}
