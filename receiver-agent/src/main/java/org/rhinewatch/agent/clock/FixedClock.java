package org.rhinewatch.agent.clock;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.rhinewatch.core.nmea.Stamp;

/** A recording's clock: its start, and the rate taken at its word. */
public record FixedClock(Stamp start, double rateHz) implements SignalClock {
    @Override
    public Instant timeOf(long sample) {
        return start.time()
                .plus(Math.round(sample * 1e6 / rateHz), ChronoUnit.MICROS)
                .truncatedTo(ChronoUnit.MICROS);
    }

    @Override
    public int uncertaintyMs() {
        return start.uncertaintyMs();
    }

    @Override
    public boolean isGuess() {
        return start.guessed();
    }
}
