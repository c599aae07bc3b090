package org.rhinewatch.core.identity;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Compares names across what AIS does to them: 20 capitals, no accents, and prefixes such as MS or TMS at will. */
public final class ShipNames {
    private ShipNames() {}

    public static boolean mayBeSame(String one, String other) {
        return spellings(one).stream()
                .anyMatch(first ->
                        spellings(other).stream().anyMatch(second -> first.contains(second) || second.contains(first)));
    }

    /** As search keys: with its umlauts as plain vowels and as two letters. */
    public static List<String> spellings(String name) {
        String capitals = Normalizer.normalize(name, Normalizer.Form.NFC)
                .toUpperCase(Locale.ROOT)
                .replaceFirst("^(M[./]?[SVTY]|[TGSF]MS|MTS|MPS|FGS|TMV)\\.? ", "")
                .replace("Æ", "AE");
        String spelt = capitals.replace("Ä", "AE")
                .replace("Ö", "OE")
                .replace("Ü", "UE")
                .replace("Ø", "OE")
                .replace("Å", "AA");
        return Stream.of(capitals.replace('Ø', 'O'), spelt)
                .map(SearchKey::of)
                .distinct()
                .toList();
    }
}
