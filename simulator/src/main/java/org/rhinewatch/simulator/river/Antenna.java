package org.rhinewatch.simulator.river;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.simulator.signal.Airwaves;
import org.rhinewatch.simulator.signal.Emission;
import org.rhinewatch.simulator.tdma.Sending;

/** The IQ samples of one band at one station, from the scenario's start on. */
public final class Antenna {
    private static final double NOISE_DBFS = -55;

    private final River river;
    private final Station station;
    private final int rateHz;
    private final Airwaves airwaves;
    private final @Nullable Shipping shipping;
    private long talks;
    private Talk next;

    public Antenna(River river, Station station, Band band) {
        this.river = river;
        this.station = station;
        this.rateHz = band.rateHz();
        long seed = river.seed() + station.id().text().hashCode();
        this.airwaves = new Airwaves(band.tuning().centerHz(), rateHz, NOISE_DBFS, seed);
        this.shipping = band == Band.VOICE ? null : new Shipping(river);
        this.next = river.talk(0);
    }

    /** Fills the array with the next samples, I and Q alternating. */
    public void render(float[] iq) {
        int samples = iq.length / 2;
        Instant end = river.start().plusNanos(Math.round(1e9 * (airwaves.seconds() + (double) samples / rateHz)));
        if (shipping == null) {
            for (; next.time().isBefore(end); next = river.talk(++talks)) {
                add(next);
            }
        } else {
            shipping.until(end).forEach(this::add);
        }
        airwaves.render(iq, samples);
    }

    private void add(Talk talk) {
        double frequencyHz = talk.channel().frequencyHz() + talk.carrierErrorHz();
        station.cnDb(talk.position())
                .ifPresent(
                        cnDb -> airwaves.add(new Emission(seconds(talk.time()), frequencyHz, cnDb, talk.modulation())));
    }

    private void add(Sending sending) {
        station.cnDb(sending.from())
                .ifPresent(cnDb -> airwaves.add(sending.arrivingAt(station.position(), river.start(), cnDb)));
    }

    private double seconds(Instant time) {
        return Duration.between(river.start(), time).toMillis() / 1e3;
    }
}
