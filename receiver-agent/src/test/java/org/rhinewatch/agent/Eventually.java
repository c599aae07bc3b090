package org.rhinewatch.agent;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.rhinewatch.agent.input.Stop;

/** Waits for what another thread brings about. */
public final class Eventually {
    private static final Duration PATIENCE = Duration.ofSeconds(40);

    private Eventually() {}

    public static void holds(BooleanSupplier condition) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() > deadline || !new Stop().pause(Duration.ofMillis(20))) {
                throw new AssertionError("The condition did not come about.");
            }
        }
    }
}
