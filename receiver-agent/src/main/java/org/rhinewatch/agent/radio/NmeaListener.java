package org.rhinewatch.agent.radio;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.rhinewatch.agent.clock.MachineClock;
import org.rhinewatch.agent.input.LineSplitter;
import org.rhinewatch.agent.input.NmeaFrames;
import org.rhinewatch.agent.input.Outlet;
import org.rhinewatch.agent.input.Vitals;
import org.rhinewatch.core.nmea.LoggedMessage;
import org.rhinewatch.core.nmea.NmeaReader;
import org.rhinewatch.core.nmea.Stamp;

/** A live NMEA feed. A message keeps its source's time stamp; without one it gets the time at which it came. */
final class NmeaListener implements Listener {
    /** Even a moored ship reports every three minutes. */
    private static final Duration LONGEST_SILENCE = Duration.ofMinutes(10);
    /** From the air through a receiver's queue and a serial line or network. */
    private static final int DELAY_MS = 1000;

    private static final int KEPT_LINES = 2;

    private final Outlet outlet;
    private final Vitals vitals;
    private final MachineClock machine;
    private final NmeaFrames frames;
    private final NmeaReader reader = new NmeaReader(this::emit, this::setAside);
    private final LineSplitter lines = new LineSplitter(this::read);
    /** The reader gives a message one line late, so the arrival of the line before is needed too. */
    private final Instant[] lineTimes = new Instant[KEPT_LINES];

    private Instant arrived = Instant.now();
    private long lineNumber;
    private boolean warned;

    NmeaListener(Outlet outlet, Vitals vitals, MachineClock machine, NmeaFrames frames) {
        this.frames = frames;
        this.outlet = outlet;
        this.vitals = vitals;
        this.machine = machine;
    }

    @Override
    public int unit() {
        return 1;
    }

    @Override
    public Duration longestSilence() {
        return LONGEST_SILENCE;
    }

    @Override
    public void accept(Intake.Arrival arrival) {
        arrived = arrival.time().truncatedTo(ChronoUnit.MICROS);
        for (byte character : arrival.bytes()) {
            lines.accept((char) (character & 0xFF));
        }
    }

    private void read(String line) {
        lineTimes[(int) (++lineNumber % KEPT_LINES)] = arrived;
        reader.accept(line);
        if (line.isBlank() || line.strip().startsWith("#")) {
            reader.flush();
        }
    }

    @Override
    public void idle() {
        reader.flush();
    }

    @Override
    public void interrupt() {
        lines.finish();
        reader.finish();
    }

    @Override
    public void finish() {
        interrupt();
    }

    /** A stamped message that a feed sends again is the same frame, so its place does not count. */
    private void emit(LoggedMessage message) {
        vitals.countMessage();
        Stamp own = message.ownStamp();
        if (own != null && !own.guessed()) {
            frames.emit(message, own, 0, outlet);
        } else {
            Instant time = lineTimes[(int) (message.line() % KEPT_LINES)];
            frames.emit(message, new Stamp(time, DELAY_MS + machine.uncertaintyMs(), false), message.line(), outlet);
        }
    }

    private void setAside(NmeaReader.BadLine line) {
        vitals.countBadLine();
        // A connection usually begins in the middle of a line.
        if (!warned && line.number() > 1) {
            warned = true;
            outlet.notices()
                    .say(vitals.name() + ": a bad line was set aside (" + line.reason()
                            + "); further ones are only counted.");
        }
    }
}
