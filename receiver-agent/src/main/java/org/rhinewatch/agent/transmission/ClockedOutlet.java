package org.rhinewatch.agent.transmission;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.function.BiConsumer;
import org.rhinewatch.agent.clock.SignalClock;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Body;
import org.rhinewatch.core.frame.Reception;

/** Where a receiver's frames go, and what turns the seconds of its stream into their time. */
public record ClockedOutlet(double rateHz, SignalClock clock, BiConsumer<Reception, Body> frames) {
    public Instant timeAt(double seconds) {
        return clock.timeOf(Math.max(0, Math.round(seconds * rateHz))).truncatedTo(ChronoUnit.MICROS);
    }

    public Reception reception(Instant time, Channel channel) {
        return Reception.at(time, clock.isGuess(), clock.uncertaintyMs(), channel);
    }

    /** On MF and HF, which have no channels. */
    public Reception reception(Instant time, long frequencyHz) {
        return new Reception(time, clock.isGuess(), clock.uncertaintyMs(), null, frequencyHz, null, null, null, null);
    }

    public void emit(Reception reception, Body body) {
        frames.accept(reception, body);
    }
}
