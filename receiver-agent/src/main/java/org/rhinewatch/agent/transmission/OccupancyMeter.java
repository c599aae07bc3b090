package org.rhinewatch.agent.transmission;

import java.time.Instant;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import org.rhinewatch.agent.dsp.Decibels;
import org.rhinewatch.agent.dsp.Rounding;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Occupancy;
import org.rhinewatch.core.frame.Reception;

/** Sums a channel's busy time for each stretch of {@link Minutes}. */
public final class OccupancyMeter {
    private final Function<Instant, Reception> receptions;
    private final ClockedOutlet outlet;
    private final Supplier<OptionalDouble> noisePower;
    private final double thresholdDb;
    private final Minutes minutes;
    private double countedToS;
    private double busyS;

    /** @param thresholdDb how far over the noise a signal counts as busy */
    public OccupancyMeter(
            Channel channel, ClockedOutlet outlet, Supplier<OptionalDouble> noisePower, double thresholdDb) {
        this(time -> outlet.reception(time, channel), outlet, noisePower, thresholdDb);
    }

    public OccupancyMeter(
            Function<Instant, Reception> receptions,
            ClockedOutlet outlet,
            Supplier<OptionalDouble> noisePower,
            double thresholdDb) {
        this.receptions = receptions;
        this.outlet = outlet;
        this.noisePower = noisePower;
        this.thresholdDb = thresholdDb;
        minutes = new Minutes(outlet, this::report);
    }

    public void begin(double atS) {
        countedToS = atS;
        minutes.begin(atS);
    }

    /** Time that was counted before is not counted again. */
    public void busy(double fromS, double toS) {
        advance(fromS);
        while (countedToS < toS) {
            double untilS = Math.min(toS, minutes.minuteEndS());
            busyS += untilS - countedToS;
            advance(untilS);
        }
    }

    /** Nothing before this time will still prove busy. */
    public void advance(double toS) {
        minutes.advance(toS);
        countedToS = Math.max(countedToS, toS);
    }

    public void end(double atS) {
        minutes.end(atS);
    }

    private void report(Minutes.Stretch stretch) {
        double observedS = stretch.observedS();
        if (observedS > 0) {
            OptionalDouble noise = noisePower.get();
            Double noiseDbfs = noise.isPresent() ? Decibels.rounded(noise.getAsDouble()) : null;
            outlet.emit(
                    receptions.apply(stretch.time()),
                    new Occupancy(
                            observedS, Math.min(observedS, Rounding.toDecimals(busyS, 3)), noiseDbfs, thresholdDb));
        }
        busyS = 0;
    }
}
