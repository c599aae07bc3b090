package org.rhinewatch.agent.recording;

import static org.rhinewatch.agent.settings.Keys.NAME;
import static org.rhinewatch.agent.settings.Keys.START;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.input.Input;
import org.rhinewatch.agent.input.LineSplitter;
import org.rhinewatch.agent.input.NmeaFrames;
import org.rhinewatch.agent.input.Outlet;
import org.rhinewatch.agent.input.Stop;
import org.rhinewatch.agent.input.Vitals;
import org.rhinewatch.agent.notice.Notices;
import org.rhinewatch.agent.notice.Problem;
import org.rhinewatch.agent.settings.Settings;
import org.rhinewatch.agent.settings.TextEncoding;
import org.rhinewatch.core.nmea.LoggedMessage;
import org.rhinewatch.core.nmea.NmeaReader;
import org.rhinewatch.core.nmea.NmeaReader.BadLine;
import org.rhinewatch.core.nmea.Stamp;

/** Reads an NMEA log. A message without a time gets a guessed one that keeps the order of the lines. */
final class NmeaLog implements Input {
    /** One AIS slot. */
    private static final Duration GUESSED_STEP = Duration.of(26_667, ChronoUnit.MICROS);

    private final ByteSource source;
    private final Settings settings;
    private final Pacer pacer;
    private final NmeaFrames frames;
    private final Vitals vitals;
    private @Nullable Instant nextGuess;
    private @Nullable BadLine firstBadLine;

    NmeaLog(ByteSource source, Settings settings) {
        this.source = source;
        this.settings = settings;
        this.frames = NmeaFrames.of(settings);
        this.pacer = new Pacer(settings);
        this.vitals = new Vitals(settings.get(NAME).orElse(source.name()));
    }

    @Override
    public Pace pace() {
        return pacer.paceOf(source);
    }

    @Override
    public Vitals vitals() {
        return vitals;
    }

    @Override
    public void run(Outlet outlet, Stop stop) {
        vitals.receiving();
        nextGuess = source instanceof ByteSource.File file
                ? firstGuess(file, stop)
                : settings.get(START).orElse(null);
        Outlet named = outlet.from(source.name());
        read(new NmeaReader(message -> emit(message, named, stop), this::setAside), stop::isRequested);
        vitals.finished();
        if (!stop.isRequested()) {
            report(outlet.notices());
        }
    }

    private void emit(LoggedMessage message, Outlet outlet, Stop stop) {
        Stamp stamp = message.stamp();
        if (stamp == null) {
            stamp = Stamp.guess(nextGuess != null ? nextGuess : Instant.now().truncatedTo(ChronoUnit.MICROS));
        }
        if (nextGuess != null || message.stamp() != null) {
            nextGuess = stamp.time().plus(GUESSED_STEP);
        }
        pacer.await(stamp.time(), stop);
        if (!stop.isRequested()) {
            vitals.countMessage();
            frames.emit(message, stamp, message.line(), outlet);
        }
    }

    /** Untimed lines lead up to the log's first time or, where it has none, to when it was last written. */
    private Instant firstGuess(ByteSource.File file, Stop stop) {
        Survey survey = new Survey();
        read(new NmeaReader(survey::accept, bad -> {}), () -> survey.firstStamp != null || stop.isRequested());
        if (survey.firstStamp != null) {
            return survey.firstStamp.time().minus(GUESSED_STEP.multipliedBy(survey.untimed));
        }
        Instant toEndWhenWritten = file.modified().minus(GUESSED_STEP.multipliedBy(survey.untimed - 1));
        return settings.get(START)
                .orElse(
                        pace() == Pace.FULL_SPEED
                                ? toEndWhenWritten
                                : Instant.now().truncatedTo(ChronoUnit.MICROS));
    }

    private static final class Survey {
        private long untimed;
        private @Nullable Stamp firstStamp;

        void accept(LoggedMessage message) {
            if (firstStamp == null) {
                firstStamp = message.stamp();
                untimed += firstStamp == null ? 1 : 0;
            }
        }
    }

    private void read(NmeaReader reader, BooleanSupplier enough) {
        LineSplitter lines = new LineSplitter(reader::accept);
        char[] block = new char[8192];
        try {
            Charset charset = TextEncoding.of(source.head(4));
            try (Reader in = new InputStreamReader(source.openAt(0), charset)) {
                long done = 0;
                for (int count; !enough.getAsBoolean() && (count = in.read(block)) >= 0; ) {
                    for (int i = 0; i < count; i++) {
                        lines.accept(block[i]);
                    }
                    done += count;
                    if (source instanceof ByteSource.File file) {
                        vitals.progress((double) done / file.length());
                    } else if (!in.ready()) {
                        reader.flush();
                    }
                }
            }
        } catch (IOException e) {
            throw Problem.reading(source.label(), e);
        }
        lines.finish();
        reader.finish();
    }

    private void setAside(BadLine line) {
        vitals.countBadLine();
        if (firstBadLine == null || line.number() < firstBadLine.number()) {
            firstBadLine = line;
        }
    }

    private void report(Notices notices) {
        String first =
                firstBadLine == null ? "" : " (line " + firstBadLine.number() + ": " + firstBadLine.reason() + ")";
        if (vitals.state().messages() == 0) {
            throw Problem.failure(source.label() + " holds no AIS, ASM or DSC message" + first + ".");
        }
        if (firstBadLine != null) {
            notices.say(source.label() + ": " + Notices.count(vitals.state().badLines(), "bad line") + " set aside"
                    + first + ".");
        }
    }
}
