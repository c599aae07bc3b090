package org.rhinewatch.core.identity;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What an MMSI's form says of its station (ITU-R M.585). */
public enum StationKind {
    SHIP("([2-7]\\d\\d)\\d{6}"),
    COAST_STATION("00([2-7]\\d\\d)\\d{4}"),
    GROUP("0([2-7]\\d\\d)\\d{5}"),
    AIRCRAFT("111([2-7]\\d\\d)\\d{3}"),
    HANDHELD("8([2-7]\\d\\d)\\d{5}"),
    CRAFT_OF_A_SHIP("98([2-7]\\d\\d)\\d{4}"),
    AID_TO_NAVIGATION("99([2-7]\\d\\d)\\d{4}"),
    /** SART, man overboard, EPIRB and the like, which have no country and need not be unique. */
    BEACON("97\\d{7}"),
    MALFORMED("\\d+");

    private static final List<StationKind> ALL = List.of(values());

    @SuppressWarnings("ImmutableEnumChecker") // A pattern is immutable.
    private final Pattern form;

    StationKind(String form) {
        this.form = Pattern.compile(form);
    }

    static StationKind of(String digits) {
        return ALL.stream()
                .filter(kind -> kind.form.matcher(digits).matches())
                .findFirst()
                .orElseThrow();
    }

    Optional<String> midOf(String digits) {
        Matcher parts = form.matcher(digits);
        return parts.matches() && parts.groupCount() == 1 ? Optional.of(parts.group(1)) : Optional.empty();
    }

    @JsonValue
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
