package org.rhinewatch.core.identity;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Optional;
import java.util.regex.Pattern;

/** A European vessel identification number, which stays with the hull for life. */
public record Eni(@JsonValue String digits) {
    private static final Pattern FORM = Pattern.compile("(?!0{8})\\d{8}");
    private static final Pattern PLACEHOLDER = Pattern.compile("000.*|0?(\\d)\\1+|01234567|12345678|87654321");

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

    /** As {@link #parse}, for a number that has been through a spreadsheet, where a French one loses two zeros. */
    public static Optional<Eni> parseNumber(String digits) {
        return parse(digits.length() == 6 ? "00" + digits : digits);
    }

    /** Made up to fill the field. */
    public boolean isPlaceholder() {
        return PLACEHOLDER.matcher(digits).matches();
    }

    /** The Rhine state whose range it is in. That need not be her flag. */
    public Optional<Country> issuer() {
        int range = Integer.parseInt(digits.substring(0, 3));
        return range < 1 || range > 79
                ? Optional.empty()
                : Optional.of(new Country(
                        range < 20 ? "FR" : range < 40 ? "NL" : range < 60 ? "DE" : range < 70 ? "BE" : "CH"));
    }

    @Override
    public String toString() {
        return digits;
    }
}
