package org.rhinewatch.agent.recording;

import static org.rhinewatch.agent.settings.Keys.CENTER;
import static org.rhinewatch.agent.settings.Keys.NAME;
import static org.rhinewatch.agent.settings.Keys.RATE;
import static org.rhinewatch.agent.settings.Keys.START;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.rhinewatch.agent.clock.FixedClock;
import org.rhinewatch.agent.input.Input;
import org.rhinewatch.agent.input.Outlet;
import org.rhinewatch.agent.input.Stop;
import org.rhinewatch.agent.input.Vitals;
import org.rhinewatch.agent.notice.Problem;
import org.rhinewatch.agent.receiver.Tuning;
import org.rhinewatch.agent.sample.SampleFeed;
import org.rhinewatch.agent.sample.Wiring;
import org.rhinewatch.agent.settings.Settings;
import org.rhinewatch.core.nmea.Stamp;

/** Plays the samples of a file or pipe into receivers. What the user set goes before what the file says. */
final class SampleRecording implements Input {
    private static final int BLOCKS_PER_SECOND = 10;
    private static final int LARGEST_BLOCK_BYTES = 1 << 16;

    private final ByteSource source;
    private final Settings settings;
    private final List<Part> parts;
    private final Pacer pacer;
    private final Vitals vitals;

    private record Part(Take take, Wiring wiring) {
        Duration length() {
            long samples = take.bytesPresent() / take.layout().bytesPerSample();
            return Duration.of(Math.round(samples * 1e6 / wiring.rateHz()), ChronoUnit.MICROS);
        }
    }

    SampleRecording(ByteSource source, List<Take> takes, Settings settings) {
        this.source = source;
        this.settings = settings;
        this.parts =
                takes.stream().map(take -> new Part(take, wire(take, settings))).toList();
        this.pacer = new Pacer(settings);
        this.vitals = new Vitals(settings.get(NAME).orElse(source.name()));
    }

    private static Wiring wire(Take take, Settings settings) {
        String label = take.source().label();
        double rateHz = settings.get(RATE)
                .or(() -> Optional.ofNullable(take.facts().rateHz()))
                .orElseThrow(
                        () -> settings.mistake(label + " does not state its rate; give " + settings.spell(RATE) + "."));
        Double centerHz = settings.get(CENTER).orElse(take.facts().centerHz());
        if (centerHz != null) {
            Tuning.Iq tuning = new Tuning.Iq(Math.round(centerHz), Wiring.channelsOf(settings));
            return Wiring.iq(label, take.layout(), rateHz, tuning, settings);
        }
        if (take.iq()) {
            throw settings.mistake(label + " is IQ; give its centre frequency with " + settings.spell(CENTER) + ".");
        }
        return Wiring.audio(label, take.layout(), rateHz, settings);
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
        Stamp first = start();
        Stamp firstStated = parts.get(0).take.facts().start();
        Instant next = first.time();
        for (Part part : parts) {
            Stamp stated = part.take.facts().start();
            if (stated != null && firstStated != null) {
                next = first.time().plus(Duration.between(firstStated.time(), stated.time()));
            }
            Stamp start = new Stamp(next, first.uncertaintyMs(), first.guessed());
            play(part, new FixedClock(start, part.wiring.rateHz()), outlet.from(source.name()), stop);
            next = next.plus(part.length());
        }
        vitals.finished();
    }

    private Stamp start() {
        Stamp stated = parts.get(0).take.facts().start();
        if (settings.has(START)) {
            return new Stamp(settings.get(START).orElseThrow(), 0, false);
        }
        if (stated != null) {
            return stated;
        }
        if (pace() == Pace.FULL_SPEED && parts.get(0).take.source() instanceof ByteSource.File file) {
            return Stamp.guess(
                    file.modified().minus(parts.stream().map(Part::length).reduce(Duration.ZERO, Duration::plus)));
        }
        return Stamp.guess(Instant.now());
    }

    private void play(Part part, FixedClock clock, Outlet outlet, Stop stop) {
        Take take = part.take;
        int width = take.layout().bytesPerSample();
        int blockSamples = Math.min(LARGEST_BLOCK_BYTES / width, (int) clock.rateHz() / BLOCKS_PER_SECOND);
        byte[] block = new byte[width * blockSamples];
        SampleFeed feed = new SampleFeed(part.wiring, clock, vitals.counting(outlet));
        vitals.watch(feed.receivers());
        long done = 0;
        try (InputStream in = take.source().openAt(take.offset())) {
            pacer.await(clock.timeOf(0), stop);
            int count;
            do {
                count = in.readNBytes(block, 0, (int) Math.min(block.length, take.bytes() - done));
                done += count;
                pacer.await(clock.timeOf(done / width), stop);
                feed.accept(block, count / width);
                if (take.source() instanceof ByteSource.File file) {
                    vitals.progress((double) (take.offset() + done) / file.length());
                }
            } while (count == block.length && !stop.isRequested());
        } catch (IOException e) {
            throw Problem.reading(take.source().label(), e);
        } finally {
            feed.finish();
            // A site file may list thousands of recordings, whose receivers must not all stay in memory.
            vitals.watch(List.of());
        }
        if (!stop.isRequested()) {
            requireWhole(take, done, width * clock.rateHz());
        }
    }

    private static void requireWhole(Take take, long bytesRead, double bytesPerSecond) {
        String label = take.source().label();
        if (take.bytes() != Take.TO_THE_END && bytesRead < take.bytes()) {
            throw Problem.failure(String.format(
                    Locale.ROOT,
                    "%s is cut off after %.2f of its %.2f s; what is there was decoded.",
                    label,
                    bytesRead / bytesPerSecond,
                    take.bytes() / bytesPerSecond));
        }
        if (bytesRead == 0 && take.bytes() > 0) {
            throw Problem.failure(label + " holds no samples.");
        }
        if (bytesRead % take.layout().bytesPerSample() != 0) {
            throw Problem.failure(label + " is cut off in the middle of a sample; what is there was decoded.");
        }
    }
}
