package org.rhinewatch.agent.transmission;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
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
    private double aloneS;
    private Levels holder = Levels.UNKNOWN;

    /** Calls through a carrier, which count by themselves should that prove to be a spur. */
    private final Deque<Call> calls = new ArrayDeque<>();

    private record Call(double fromS, double toS) {}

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
        count(fromS, toS, false);
    }

    /** Busy with a lasting carrier, which the server may know as a spur. */
    void held(double fromS, double toS, Levels levels) {
        holder = levels;
        count(fromS, toS, true);
    }

    void call(double fromS, double toS) {
        calls.add(new Call(fromS, toS));
    }

    /** As far as its minute is not yet reported. */
    public void takeBack(double fromS, double toS) {
        busyS = Math.max(0, busyS - Math.max(0, toS - Math.max(fromS, minutes.startS())));
    }

    /** Nothing before this time will still prove busy. */
    public void advance(double toS) {
        while (!calls.isEmpty() && calls.getFirst().toS <= toS) {
            Call call = calls.removeFirst();
            busy(call.fromS, call.toS);
        }
        pass(toS);
    }

    public void end(double atS) {
        advance(atS);
        minutes.end(atS);
    }

    private void count(double fromS, double toS, boolean held) {
        pass(fromS);
        while (countedToS < toS) {
            double untilS = Math.min(toS, minutes.minuteEndS());
            busyS += untilS - countedToS;
            aloneS += held ? untilS - countedToS - calledS(countedToS, untilS) : 0;
            pass(untilS);
        }
        calls.removeIf(call -> call.toS <= countedToS);
    }

    private double calledS(double fromS, double toS) {
        return calls.stream()
                .mapToDouble(call -> Math.max(0, Math.min(toS, call.toS) - Math.max(fromS, call.fromS)))
                .sum();
    }

    private void pass(double toS) {
        minutes.advance(toS);
        countedToS = Math.max(countedToS, toS);
    }

    private void report(Minutes.Stretch stretch) {
        double observedS = stretch.observedS();
        if (observedS > 0) {
            OptionalDouble noise = noisePower.get();
            Double noiseDbfs = noise.isPresent() ? Decibels.rounded(noise.getAsDouble()) : null;
            double reportedS = Math.min(observedS, Rounding.toDecimals(busyS, 3));
            Occupancy.Lasting lasting = aloneS > 0
                    ? new Occupancy.Lasting(
                            Math.min(reportedS, Rounding.toDecimals(aloneS, 3)), holder.levelDbfs(), holder.offsetHz())
                    : null;
            outlet.emit(
                    receptions.apply(stretch.time()),
                    new Occupancy(observedS, reportedS, noiseDbfs, thresholdDb, null, null, lasting));
        }
        busyS = 0;
        aloneS = 0;
    }
}
