package org.rhinewatch.store.identity;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.rhinewatch.core.identity.LinkKind;
import org.rhinewatch.core.identity.RegisterRow;
import org.rhinewatch.core.identity.SearchKey;
import org.rhinewatch.core.identity.ShipNames;

/** What a value is filed under. Codes that follow from the country rules are not filed, since those can be edited. */
public final class SearchKeys {
    /** Enough to tell any two names apart, and far below what an index takes. */
    private static final int MAX_LENGTH = 80;

    private SearchKeys() {}

    public static List<String> of(RegisterRow row) {
        String name = row.name();
        return Stream.concat(
                        name == null ? Stream.empty() : of(LinkKind.NAME, name).stream(),
                        Stream.of(row.callsign(), row.mmsi(), row.atis(), row.eni())
                                .filter(Objects::nonNull)
                                .map(Object::toString))
                .distinct()
                .toList();
    }

    static List<String> of(LinkKind kind, String value) {
        return kind != LinkKind.NAME
                ? List.of(value)
                : Stream.concat(Stream.of(SearchKey.of(value)), ShipNames.spellings(value).stream())
                        .filter(key -> !key.isEmpty())
                        .map(SearchKeys::cut)
                        .distinct()
                        .toList();
    }

    private static String cut(String key) {
        return key.codePointCount(0, key.length()) <= MAX_LENGTH
                ? key
                : key.substring(0, key.offsetByCodePoints(0, MAX_LENGTH));
    }
}
