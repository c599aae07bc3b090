package org.rhinewatch.simulator.demo;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.rhinewatch.agent.clock.FixedClock;
import org.rhinewatch.agent.input.Input;
import org.rhinewatch.agent.input.Outlet;
import org.rhinewatch.agent.input.Stop;
import org.rhinewatch.agent.input.Vitals;
import org.rhinewatch.agent.receiver.Receiver;
import org.rhinewatch.agent.receiver.Receivers;
import org.rhinewatch.core.nmea.Stamp;
import org.rhinewatch.simulator.river.Antenna;
import org.rhinewatch.simulator.river.River;
import org.rhinewatch.simulator.river.Station;

/** Gives a station's samples to a real receiver, as they fall due. */
record SimulatedRadio(River river, Station station, Vitals vitals) implements Input {
    private static final int BLOCK_SAMPLES = Antenna.RATE_HZ / 10;

    @Override
    public Pace pace() {
        return Pace.LIVE;
    }

    @Override
    public void run(Outlet outlet, Stop stop) {
        FixedClock clock = new FixedClock(new Stamp(river.start(), 0, false), Antenna.RATE_HZ);
        Receiver receiver = Receivers.open(Antenna.TUNING, Antenna.RATE_HZ, clock, outlet::emit);
        Antenna antenna = new Antenna(river, station);
        vitals.watch(List.of(receiver));
        vitals.receiving();
        float[] iq = new float[2 * BLOCK_SAMPLES];
        for (long end = BLOCK_SAMPLES;
                stop.pause(Duration.between(Instant.now(), clock.timeOf(end)));
                end += BLOCK_SAMPLES) {
            antenna.render(iq);
            receiver.accept(iq, iq.length);
        }
        receiver.finish();
    }
}
