package org.rhinewatch.agent.recording;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.input.Input.Pace;
import org.rhinewatch.agent.input.Stop;
import org.rhinewatch.agent.settings.Keys;
import org.rhinewatch.agent.settings.Settings;

/** Holds a replay to the pace of its recording. */
final class Pacer {
    private final boolean realtime;
    private @Nullable Instant firstSignal;
    private long firstNanos;

    Pacer(Settings settings) {
        realtime = settings.get(Keys.REALTIME).orElse(false);
    }

    Pace paceOf(ByteSource source) {
        return realtime || source instanceof ByteSource.Pipe ? Pace.OWN_PACE : Pace.FULL_SPEED;
    }

    /** Returns when a signal of that time is due; the first is due at once. */
    void await(Instant signal, Stop stop) {
        if (firstSignal == null) {
            firstSignal = signal;
            firstNanos = System.nanoTime();
        } else if (realtime) {
            stop.pause(Duration.between(firstSignal, signal).minusNanos(System.nanoTime() - firstNanos));
        }
    }
}
