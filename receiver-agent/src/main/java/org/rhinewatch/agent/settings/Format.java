package org.rhinewatch.agent.settings;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What an input's bytes are. */
public enum Format {
    WAV,
    SIGMF,
    S16,
    CU8,
    CS8,
    CS16,
    CF32,
    NMEA;

    public static Optional<Format> named(String text) {
        return Arrays.stream(values())
                .filter(format -> format.name().equalsIgnoreCase(text))
                .findFirst();
    }

    static Format parse(String text) {
        return named(text).orElseThrow(() -> new IllegalArgumentException("'" + text + "' is not one of " + names()));
    }

    static String names() {
        return Arrays.stream(values()).map(Format::toString).collect(joining(", "));
    }

    public boolean isRawIq() {
        return this == CU8 || this == CS8 || this == CS16 || this == CF32;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
