package org.rhinewatch.agent.transmission;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.rhinewatch.agent.dsp.Decibels;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Occupancy;

/** Sums a channel's busy time, in stretches that end at each UTC minute and at each gap. */
public final class OccupancyMeter {
    private static final double MINUTE_S = 60;

    /** A disciplined clock may move this much while a minute is counted. */
    private static final Duration CLOCK_SLEW = Duration.ofMillis(500);

    private final Channel channel;
    private final Outlet outlet;
    private final Supplier<OptionalDouble> noisePower;
    private final double thresholdDb;
    private Instant time = Instant.EPOCH;
    private double startS;
    private double minuteEndS;
    private double countedToS;
    private double busyS;

    /** @param thresholdDb how far over the noise a signal counts as busy */
    public OccupancyMeter(Channel channel, Outlet outlet, Supplier<OptionalDouble> noisePower, double thresholdDb) {
        this.channel = channel;
        this.outlet = outlet;
        this.noisePower = noisePower;
        this.thresholdDb = thresholdDb;
    }

    void begin(double atS) {
        open(atS, outlet.timeAt(atS));
    }

    /** Time that was counted before is not counted again. */
    void busy(double fromS, double toS) {
        advance(fromS);
        while (countedToS < toS) {
            double untilS = Math.min(toS, minuteEndS);
            busyS += untilS - countedToS;
            advance(untilS);
        }
    }

    /** Nothing before this time will still prove busy. */
    void advance(double toS) {
        while (toS >= minuteEndS) {
            report(minuteEndS);
            Instant now = outlet.timeAt(minuteEndS);
            Instant minute = nextMinute(time);
            open(minuteEndS, Duration.between(minute, now).abs().compareTo(CLOCK_SLEW) < 0 ? minute : now);
        }
        countedToS = Math.max(countedToS, toS);
    }

    void end(double atS) {
        advance(atS);
        report(atS);
    }

    private void open(double atS, Instant stamp) {
        time = stamp;
        startS = atS;
        countedToS = atS;
        busyS = 0;
        minuteEndS = atS + seconds(outlet.timeAt(atS), nextMinute(stamp));
    }

    private void report(double endS) {
        double room = Math.min(MINUTE_S, Math.floor(1e3 * seconds(time, nextMinute(time)) + 1e-6) / 1e3);
        double observedS = Math.min(Decibels.round(endS - startS, 3), room);
        if (observedS > 0) {
            OptionalDouble noise = noisePower.get();
            Double noiseDbfs = noise.isPresent() ? Decibels.rounded(noise.getAsDouble()) : null;
            outlet.emit(
                    outlet.reception(time, channel),
                    new Occupancy(observedS, Math.min(observedS, Decibels.round(busyS, 3)), noiseDbfs, thresholdDb));
        }
    }

    private static Instant nextMinute(Instant time) {
        return time.truncatedTo(ChronoUnit.MINUTES).plus(1, ChronoUnit.MINUTES);
    }

    private static double seconds(Instant from, Instant to) {
        return Duration.between(from, to).toNanos() / 1e9;
    }
}
