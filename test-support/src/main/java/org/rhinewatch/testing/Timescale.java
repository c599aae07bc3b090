package org.rhinewatch.testing;

import java.util.Objects;

/** The server with TimescaleDB that {@code .ci/with-timescale} starts. */
public final class Timescale {
    private Timescale() {}

    /** A superuser's JDBC URL. Without one the test is skipped. */
    public static String url() {
        String url = Objects.requireNonNullElse(System.getenv("RHINEWATCH_TEST_TIMESCALE_URL"), "");
        Prerequisite.require(!url.isEmpty(), "a TimescaleDB in RHINEWATCH_TEST_TIMESCALE_URL");
        return url;
    }
}
