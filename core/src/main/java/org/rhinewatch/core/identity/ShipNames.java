package org.rhinewatch.core.identity;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Compares names across what AIS does to them: 20 capitals, no accents, and prefixes such as MS or TMS at will. */
public final class ShipNames {
    private static final Pattern PREFIX = Pattern.compile("^(M[./]?[SVTY]|[TGSF]MS|MTS|MPS|FGS|TMV)\\.? ");
    /** The fewest letters and digits that are taken for a name which AIS cut at 20 characters. */
    private static final int CUT_LENGTH = 16;

    private ShipNames() {}

    public static boolean mayBeSame(String one, String other) {
        return spellings(one).stream()
                .anyMatch(first ->
                        spellings(other).stream().anyMatch(second -> first.contains(second) || second.contains(first)));
    }

    /** Stricter than {@link #mayBeSame}: sister ships share the start of their names. */
    public static boolean areSame(String one, String other) {
        return one.equalsIgnoreCase(other)
                || spellings(one).stream()
                        .anyMatch(first -> spellings(other).stream()
                                .anyMatch(second -> first.equals(second)
                                        || isCutFrom(one, first, second)
                                        || isCutFrom(other, second, first)));
    }

    private static boolean isCutFrom(String name, String key, String fullKey) {
        return name.length() >= 19 && name.length() <= 20 && key.length() >= CUT_LENGTH && fullKey.startsWith(key);
    }

    /** As search keys: with its umlauts as plain vowels and as two letters. */
    public static List<String> spellings(String name) {
        String capitals = PREFIX.matcher(
                        Normalizer.normalize(name, Normalizer.Form.NFC).toUpperCase(Locale.ROOT))
                .replaceFirst("");
        String spelt = capitals.replace("Ä", "AE")
                .replace("Ö", "OE")
                .replace("Ü", "UE")
                .replace("Ø", "OE")
                .replace("Å", "AA");
        return spelt.equals(capitals)
                ? List.of(SearchKey.of(capitals))
                : List.of(SearchKey.of(capitals), SearchKey.of(spelt));
    }
}
