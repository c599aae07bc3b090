package org.rhinewatch.core;

import java.util.Optional;

/** A TCP port as an operator types it. */
public final class PortNumber {
    private PortNumber() {}

    public static boolean isValid(int port) {
        return port >= 1 && port <= 65_535;
    }

    /** Empty unless it is from 1 to 65535. */
    public static Optional<Integer> parse(String text) {
        return text.matches("[1-9]\\d{0,4}")
                ? Optional.of(Integer.parseInt(text)).filter(PortNumber::isValid)
                : Optional.empty();
    }
}
