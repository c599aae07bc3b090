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
import org.rhinewatch.simulator.river.Band;
import org.rhinewatch.simulator.river.River;
import org.rhinewatch.simulator.river.Station;

/** Gives a station's samples to a real receiver, as they fall due. */
record SimulatedRadio(River river, Station station, Band band, Vitals vitals) implements Input {
    @Override
    public Pace pace() {
        return Pace.LIVE;
    }

    @Override
    public void run(Outlet outlet, Stop stop) {
        FixedClock clock = new FixedClock(new Stamp(river.start(), 0, false), band.rateHz());
        Receiver receiver = Receivers.open(band.tuning(), band.rateHz(), clock, vitals.counting(outlet));
        Antenna antenna = new Antenna(river, station, band);
        vitals.watch(List.of(receiver));
        vitals.receiving();
        int block = band.rateHz() / 10;
        float[] iq = new float[2 * block];
        for (long end = block; stop.pause(Duration.between(Instant.now(), clock.timeOf(end))); end += block) {
            antenna.render(iq);
            receiver.accept(iq, iq.length);
        }
        receiver.finish();
    }
}
