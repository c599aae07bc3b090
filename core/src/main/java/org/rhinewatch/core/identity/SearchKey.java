package org.rhinewatch.core.identity;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Text reduced to what people agree on when they type it: no case, accents, spaces or punctuation. */
public final class SearchKey {
    private static final Pattern IGNORED = Pattern.compile("[^\\p{L}\\p{N}]");

    private SearchKey() {}

    public static String of(String text) {
        return IGNORED.matcher(Normalizer.normalize(text.toUpperCase(Locale.ROOT), Normalizer.Form.NFKD))
                .replaceAll("");
    }
}
