package org.rhinewatch.benchmarks;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.rhinewatch.agent.clock.FixedClock;
import org.rhinewatch.agent.receiver.Receiver;
import org.rhinewatch.agent.receiver.Receivers;
import org.rhinewatch.agent.receiver.Tuning;
import org.rhinewatch.core.frame.Body;
import org.rhinewatch.core.frame.Reception;
import org.rhinewatch.core.nmea.Stamp;
import org.rhinewatch.simulator.signal.Airwaves;

/** A receiver whose frames are kept, with their times as seconds. */
final class Capture {
    /** Leaves a carrier of 50 dB under full scale. */
    static final double NOISE_DBFS = -56;

    private static final int BLOCK = 1 << 14;

    private final List<Heard> frames = new ArrayList<>();
    private final double rateHz;
    private final Receiver receiver;
    private final int floatsPerSample;
    private long floats;

    Capture(Tuning tuning, double rateHz) {
        this(tuning, rateHz, new Stamp(Instant.EPOCH, 0, false));
    }

    Capture(Tuning tuning, double rateHz, Stamp start) {
        this.rateHz = rateHz;
        floatsPerSample = tuning instanceof Tuning.Iq ? 2 : 1;
        receiver = Receivers.open(tuning, rateHz, new FixedClock(start, rateHz), this::keep);
    }

    static double seconds(Instant time) {
        return time.getEpochSecond() + time.getNano() / 1e9;
    }

    Receiver receiver() {
        return receiver;
    }

    Capture hear(float[] samples) {
        for (int from = 0; from < samples.length; from += BLOCK / 16) {
            float[] block = Arrays.copyOfRange(samples, from, Math.min(samples.length, from + BLOCK / 16));
            give(block, block.length);
        }
        return this;
    }

    Capture hear(Airwaves air, double untilS) {
        return hear(air, untilS, (iq, samples) -> {});
    }

    Capture hear(Airwaves air, double untilS, ObjIntConsumer<float[]> tuner) {
        float[] iq = new float[2 * BLOCK];
        while (air.seconds() < untilS) {
            int samples = (int) Math.min(Math.min(BLOCK, rateHz / 50), Math.ceil((untilS - air.seconds()) * rateHz));
            air.render(iq, samples);
            tuner.accept(iq, samples);
            give(iq, 2 * samples);
        }
        return this;
    }

    Capture finish() {
        receiver.finish();
        return this;
    }

    List<Heard> frames(Class<? extends Body> type) {
        return frames.stream().filter(frame -> type.isInstance(frame.body())).toList();
    }

    <T extends Body> List<T> bodies(Class<T> type) {
        return frames(type).stream().map(frame -> type.cast(frame.body())).toList();
    }

    private void give(float[] samples, int count) {
        floats += count;
        receiver.accept(samples, count);
    }

    private void keep(Reception reception, Body body) {
        frames.add(new Heard(reception, body, floats / (floatsPerSample * rateHz)));
    }

    /** @param reportedS how far the stream had come when the frame came out */
    record Heard(Reception reception, Body body, double reportedS) {
        double startS() {
            return seconds(reception.time());
        }
    }
}
