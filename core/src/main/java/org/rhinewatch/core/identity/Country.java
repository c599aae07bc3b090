package org.rhinewatch.core.identity;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.rhinewatch.core.DataFile;

/** A flag state, by its ISO 3166 code. */
public record Country(@JsonValue String code) {
    private static final Map<String, Country> BY_MID = new HashMap<>();

    static {
        for (String line : DataFile.lines(Country.class, "mids.txt")) {
            List<String> columns = List.of(line.split(" "));
            columns.stream().skip(1).forEach(mid -> BY_MID.put(mid, new Country(columns.get(0))));
        }
    }

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public Country {
        if (!code.matches("[A-Z]{2}")) {
            throw new IllegalArgumentException("'" + code + "' is not a country code such as NL");
        }
    }

    /** Empty where the three digits are not allocated. */
    public static Optional<Country> ofMid(String mid) {
        return Optional.ofNullable(BY_MID.get(mid));
    }

    public List<String> mids() {
        return BY_MID.keySet().stream()
                .filter(mid -> equals(BY_MID.get(mid)))
                .sorted()
                .toList();
    }

    public String name(Locale language) {
        return new Locale.Builder().setRegion(code).build().getDisplayCountry(language);
    }

    @Override
    public String toString() {
        return code;
    }
}
