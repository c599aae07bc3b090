package org.rhinewatch.simulator.acs;

import java.time.Instant;
import org.rhinewatch.core.channel.HfBand;
import org.rhinewatch.core.site.Position;

/** An ACS message on its band's ACS frequency. */
public record Sent(Instant time, HfBand band, Position from, AcsMessage message) {
    /** Every ACS message has the same length. */
    static final int LENGTH_MS = 8200;

    /** From one call of a sequence to the next, with the time to tune. */
    static final int TURN_MS = LENGTH_MS + 800;

    public Signal signal() {
        return new Signal(time, band.acsHz(), from, message.symbols());
    }

    Instant end() {
        return time.plusMillis(LENGTH_MS);
    }
}
