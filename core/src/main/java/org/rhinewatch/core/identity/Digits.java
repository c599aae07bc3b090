package org.rhinewatch.core.identity;

/** Checks without a pattern, since every frame and every search makes identifiers by the dozen. */
final class Digits {
    private Digits() {}

    static boolean are(String text, int count) {
        return text.length() == count && endIn(text, count);
    }

    static boolean endIn(String text, int count) {
        for (int place = text.length() - count; place < text.length(); place++) {
            if (place < 0 || text.charAt(place) < '0' || text.charAt(place) > '9') {
                return false;
            }
        }
        return true;
    }
}
