package org.rhinewatch.core.dsc;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The priority of a DSC call. */
public enum Category {
    ROUTINE(100),
    /** On MF and HF this symbol now marks the automatic connection system. */
    SHIPS_BUSINESS(106),
    SAFETY(108),
    URGENCY(110),
    DISTRESS(112);

    private final int symbol;

    Category(int symbol) {
        this.symbol = symbol;
    }

    static Optional<Category> of(int symbol) {
        return Arrays.stream(values())
                .filter(category -> category.symbol == symbol)
                .findFirst();
    }

    @JsonValue
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
