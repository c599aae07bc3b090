package org.rhinewatch.simulator.demo;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import org.rhinewatch.agent.input.AisFrames;
import org.rhinewatch.agent.input.Input;
import org.rhinewatch.agent.input.Outlet;
import org.rhinewatch.agent.input.Stop;
import org.rhinewatch.agent.input.Vitals;
import org.rhinewatch.core.nmea.NmeaReader;
import org.rhinewatch.simulator.river.AisLog;

/** Gives a station's NMEA lines to the real reader, as they fall due. */
record SimulatedAis(AisLog log, Vitals vitals) implements Input {
    @Override
    public Pace pace() {
        return Pace.LIVE;
    }

    @Override
    public void run(Outlet outlet, Stop stop) {
        NmeaReader reader = new NmeaReader(
                message -> {
                    vitals.countMessage();
                    AisFrames.emit(message, requireNonNull(message.stamp()), 0, outlet);
                },
                bad -> vitals.countBadLine());
        vitals.receiving();
        Instant start = log.river().start();
        for (long second = 0; stop.pause(Duration.between(Instant.now(), start.plusSeconds(second + 1))); second++) {
            log.linesOf(second).forEach(reader::accept);
            reader.flush();
        }
    }
}
