package org.rhinewatch.testing;

import org.junit.jupiter.api.Assumptions;

/** Something that a test needs and a user's machine may lack. */
public final class Prerequisite {
    private Prerequisite() {}

    /** Skips the test where it is missing; under {@code CI=true} that fails instead, so that no test drops out unseen. */
    public static void require(boolean present, String what) {
        if (!present && "true".equals(System.getenv("CI"))) {
            throw new AssertionError("CI needs " + what);
        }
        Assumptions.assumeTrue(present, "Needs " + what);
    }
}
