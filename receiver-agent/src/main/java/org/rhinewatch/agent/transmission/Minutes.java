package org.rhinewatch.agent.transmission;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.function.Consumer;
import org.rhinewatch.agent.dsp.Rounding;

/** Cuts the time for which a channel is observed into stretches that end at each UTC minute and at each gap. */
public final class Minutes {
    private static final double MINUTE_S = 60;

    /** A disciplined clock may move this much while a minute is counted. */
    private static final Duration CLOCK_SLEW = Duration.ofMillis(500);

    private final ClockedOutlet outlet;
    private final Consumer<Stretch> stretches;
    private Instant time = Instant.EPOCH;
    private double startS;
    private double minuteEndS;

    /** @param observedS rounded for a frame, which makes it 0 for a sliver */
    public record Stretch(Instant time, double observedS) {}

    public Minutes(ClockedOutlet outlet, Consumer<Stretch> stretches) {
        this.outlet = outlet;
        this.stretches = stretches;
    }

    public void begin(double atS) {
        open(atS, outlet.timeAt(atS));
    }

    double startS() {
        return startS;
    }

    public double minuteEndS() {
        return minuteEndS;
    }

    /** Reports each stretch that has ended by this time. */
    public void advance(double toS) {
        while (toS >= minuteEndS) {
            report(minuteEndS);
            Instant now = outlet.timeAt(minuteEndS);
            Instant minute = nextMinute(time);
            open(minuteEndS, Duration.between(minute, now).abs().compareTo(CLOCK_SLEW) < 0 ? minute : now);
        }
    }

    public void end(double atS) {
        advance(atS);
        report(atS);
    }

    private void open(double atS, Instant stamp) {
        time = stamp;
        startS = atS;
        minuteEndS = atS + seconds(outlet.timeAt(atS), nextMinute(stamp));
    }

    private void report(double endS) {
        double room = Math.min(MINUTE_S, Math.floor(1e3 * seconds(time, nextMinute(time)) + 1e-6) / 1e3);
        stretches.accept(new Stretch(time, Math.max(0, Math.min(Rounding.toDecimals(endS - startS, 3), room))));
    }

    private static Instant nextMinute(Instant time) {
        return time.truncatedTo(ChronoUnit.MINUTES).plus(1, ChronoUnit.MINUTES);
    }

    private static double seconds(Instant from, Instant to) {
        return Duration.between(from, to).toNanos() / 1e9;
    }
}
