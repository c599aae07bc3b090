package org.rhinewatch.store.access;

import java.security.SecureRandom;
import java.util.stream.Collectors;

/** Makes passwords, tokens and keys. */
public final class Secrets {
    // No letters that look alike, since people copy passwords by eye.
    private static final String ALPHABET = "abcdefghijkmnpqrstuvwxyzABCDEFGHJKLMNPQRSTUVWXYZ23456789";
    private static final SecureRandom RANDOM = new SecureRandom();

    private Secrets() {}

    public static String generate(int length) {
        return RANDOM.ints(length, 0, ALPHABET.length())
                .mapToObj(index -> ALPHABET.substring(index, index + 1))
                .collect(Collectors.joining());
    }
}
