package org.rhinewatch.core.dsc;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The format specifier of a DSC call. */
public enum Format {
    AREA(102),
    DISTRESS(112),
    GROUP(114),
    ALL_SHIPS(116),
    INDIVIDUAL(120),
    AUTOMATIC_SERVICE(123);

    private final int symbol;

    Format(int symbol) {
        this.symbol = symbol;
    }

    public static Optional<Format> of(int symbol) {
        return Arrays.stream(values()).filter(format -> format.symbol == symbol).findFirst();
    }

    @JsonValue
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
