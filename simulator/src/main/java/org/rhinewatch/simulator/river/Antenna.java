package org.rhinewatch.simulator.river;

import java.time.Duration;
import java.util.List;
import org.rhinewatch.agent.receiver.Tuning;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.simulator.signal.Airwaves;
import org.rhinewatch.simulator.signal.Emission;

/** The IQ samples at one station, from the scenario's start on. */
public final class Antenna {
    /** A narrow band, so that four sites need little of a processor. */
    public static final int RATE_HZ = 240_000;

    public static final Tuning.Iq TUNING =
            new Tuning.Iq(156_562_500, List.of(Channel.of("10"), Channel.DSC, Channel.of("72"), Channel.of("13")));

    private static final double NOISE_DBFS = -55;

    private final River river;
    private final Station station;
    private final Airwaves airwaves;
    private long talks;
    private Talk next;

    public Antenna(River river, Station station) {
        this.river = river;
        this.station = station;
        this.airwaves = new Airwaves(
                TUNING.centerHz(),
                RATE_HZ,
                NOISE_DBFS,
                river.seed() + station.id().text().hashCode());
        this.next = river.talk(0);
    }

    /** Fills the array with the next samples, I and Q alternating. */
    public void render(float[] iq) {
        int samples = iq.length / 2;
        while (startS(next) < airwaves.seconds() + (double) samples / RATE_HZ) {
            Talk talk = next;
            double frequencyHz = talk.channel().frequencyHz() + talk.carrierErrorHz();
            station.cnDb(talk.position())
                    .ifPresent(cnDb -> airwaves.add(new Emission(startS(talk), frequencyHz, cnDb, talk.modulation())));
            next = river.talk(++talks);
        }
        airwaves.render(iq, samples);
    }

    private double startS(Talk talk) {
        return Duration.between(river.start(), talk.time()).toMillis() / 1e3;
    }
}
