package org.rhinewatch.agent.receiver;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.function.BiConsumer;
import org.rhinewatch.agent.transmission.Outlet;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Body;
import org.rhinewatch.core.frame.Reception;

/** Turns the seconds of a stream into the clock's time. */
record ClockedOutlet(double rateHz, SignalClock clock, BiConsumer<Reception, Body> frames) implements Outlet {
    @Override
    public Instant timeAt(double seconds) {
        return clock.timeOf(Math.max(0, Math.round(seconds * rateHz))).truncatedTo(ChronoUnit.MICROS);
    }

    @Override
    public Reception reception(Instant time, Channel channel) {
        return Reception.at(time, clock.isGuess(), clock.uncertaintyMs(), channel);
    }

    @Override
    public Reception reception(Instant time, long frequencyHz) {
        return new Reception(time, clock.isGuess(), clock.uncertaintyMs(), null, frequencyHz, null, null, null, null);
    }

    @Override
    public void emit(Reception reception, Body body) {
        frames.accept(reception, body);
    }
}
