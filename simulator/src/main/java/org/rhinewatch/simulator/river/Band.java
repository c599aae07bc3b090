package org.rhinewatch.simulator.river;

import java.util.Arrays;
import java.util.Locale;
import org.rhinewatch.agent.receiver.Tuning;
import org.rhinewatch.core.channel.Channel;

/** A station's three receivers. They are narrow, so that four sites need little of a processor. */
public enum Band {
    VOICE(240_000, 156_562_500, "10 70 72 13"),
    DATA(120_000, 161_987_500, "ASM1 AIS1 ASM2 AIS2"),
    LONG_RANGE(96_000, 156_800_000, "75 76");

    private final int rateHz;
    private final long centerHz;
    private final String channels;

    Band(int rateHz, long centerHz, String channels) {
        this.rateHz = rateHz;
        this.centerHz = centerHz;
        this.channels = channels;
    }

    public int rateHz() {
        return rateHz;
    }

    public Tuning.Iq tuning() {
        return new Tuning.Iq(
                centerHz, Arrays.stream(channels.split(" ")).map(Channel::of).toList());
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
