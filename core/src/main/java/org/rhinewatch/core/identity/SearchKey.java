package org.rhinewatch.core.identity;

import java.text.Normalizer;
import java.util.Locale;

/** Text reduced to what people agree on when they type it: no case, accents, spaces or punctuation. */
public final class SearchKey {
    private SearchKey() {}

    public static String of(String text) {
        StringBuilder key = new StringBuilder(text.length());
        Normalizer.normalize(text, Normalizer.Form.NFKD)
                .toUpperCase(Locale.ROOT)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(letter -> {
                    // Unicode does not take these apart.
                    switch (letter) {
                        case 'Æ' -> key.append("AE");
                        case 'Œ' -> key.append("OE");
                        case 'ẞ' -> key.append("SS");
                        case 'Ø' -> key.append('O');
                        case 'Ł' -> key.append('L');
                        case 'Đ', 'Ð' -> key.append('D');
                        default -> key.appendCodePoint(letter);
                    }
                });
        return key.toString();
    }
}
