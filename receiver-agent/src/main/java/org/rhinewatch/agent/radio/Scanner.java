package org.rhinewatch.agent.radio;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.hf.Watch;
import org.rhinewatch.agent.notice.Problem;
import org.rhinewatch.agent.sample.SampleConverter;
import org.rhinewatch.agent.sample.Wiring;
import org.rhinewatch.agent.settings.Address;

/**
 * Tunes a receiver, and with several frequencies scans them (ITU-R M.2531 §3.1). It sees the audio as it arrives, since
 * a dot pattern would be half over before the receivers do.
 */
final class Scanner implements AutoCloseable {
    /** While the receiver is being tuned. */
    static final long NOWHERE = 0;

    /** Somebody may have turned the dial of a receiver that stays on one frequency. */
    private static final long RETUNE_NANOS = Duration.ofSeconds(30).toNanos();

    private final Address server;
    private final List<Long> frequenciesHz;
    private final long settleNanos;
    private final Wiring wiring;
    private final SampleConverter converter;
    private final Watch watch;

    /** A radio may keep a mode for each band, so that is set once on each frequency. */
    private final Set<Long> inUpperSideband = new HashSet<>();

    private @Nullable Rig rig;
    private float[] audio = new float[0];
    private int index;
    private long tunedNanos;
    private long settledNanos;

    /** @param settle from the rig's answer until its audio, as it arrives here, is that of the new frequency */
    Scanner(Address server, List<Long> frequenciesHz, Duration settle, Wiring wiring) {
        this.server = server;
        this.frequenciesHz = frequenciesHz;
        this.settleNanos = settle.toNanos();
        this.wiring = wiring;
        converter = new SampleConverter(wiring.layout());
        watch = new Watch(wiring.rateHz());
    }

    /** Is called before the audio is opened, so that a rig that is away counts as an outage. */
    private void connect() throws IOException {
        try {
            rig = Rig.connect(server);
        } catch (IOException e) {
            throw failure(e);
        }
        inUpperSideband.clear();
        move();
    }

    /** The frequency of which this audio is, or {@link #NOWHERE}. It moves on once nothing keeps it there. */
    long frequencyOf(Intake.Arrival arrival) throws IOException {
        int samples = arrival.bytes().length / wiring.layout().bytesPerSample();
        if (arrival.nanos() - Math.round(1e9 * samples / wiring.rateHz()) - settledNanos < 0) {
            return NOWHERE;
        }
        long frequencyHz = frequenciesHz.get(index);
        if (frequenciesHz.size() == 1) {
            if (arrival.nanos() - tunedNanos > RETUNE_NANOS) {
                tune();
            }
            return frequencyHz;
        }
        audio = audio.length < samples ? new float[samples] : audio;
        converter.convert(arrival.bytes(), 0, audio, samples);
        if (watch.isDoneAfter(audio, samples)) {
            index = (index + 1) % frequenciesHz.size();
            move();
        }
        return frequencyHz;
    }

    @Override
    public void close() {
        if (rig != null) {
            rig.close();
        }
    }

    private void move() throws IOException {
        tune();
        watch.restart();
        settledNanos = tunedNanos + settleNanos;
    }

    private void tune() throws IOException {
        Rig connected = requireNonNull(rig);
        try {
            connected.tune(frequenciesHz.get(index));
            if (inUpperSideband.add(frequenciesHz.get(index))) {
                connected.chooseUpperSideband();
                // Some radios shift their dial with the mode.
                connected.tune(frequenciesHz.get(index));
            }
        } catch (IOException e) {
            connected.close();
            throw failure(e);
        }
        tunedNanos = System.nanoTime();
    }

    private IOException failure(IOException cause) {
        return new IOException("rigctld at " + server + ": " + Problem.reason(cause), cause);
    }

    /** The audio's link, which is open only while the rig answers. */
    Link with(Link audioLink) {
        return () -> {
            connect();
            try {
                return closingBoth(audioLink.open());
            } catch (IOException e) {
                close();
                throw e;
            }
        };
    }

    private Link.Connection closingBoth(Link.Connection connection) {
        return new Link.Connection() {
            @Override
            public int read(byte[] buffer) throws IOException {
                return connection.read(buffer);
            }

            @Override
            public void close() {
                connection.close();
                Scanner.this.close();
            }
        };
    }
}
