package org.rhinewatch.core.site;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;

/** A site's short name. It stands in addresses, record keys and file names, hence the few characters. */
public record SiteId(@JsonValue String text) implements Comparable<SiteId> {
    private static final int LONGEST = 64;

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public SiteId {
        if (!isWellFormed(text)) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not a site id (up to 64 letters, digits, dots, hyphens and underscores)");
        }
    }

    @Override
    public int compareTo(SiteId other) {
        return text.compareTo(other.text);
    }

    @Override
    public String toString() {
        return text;
    }

    /** By hand, since every frame and most stored observations pass here. */
    private static boolean isWellFormed(String text) {
        for (int i = 0; i < text.length(); i++) {
            char sign = text.charAt(i);
            if (!(sign < 128 && Character.isLetterOrDigit(sign)) && (i == 0 || "._-".indexOf(sign) < 0)) {
                return false;
            }
        }
        return !text.isEmpty() && text.length() <= LONGEST;
    }
}
