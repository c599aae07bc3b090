package org.rhinewatch.agent.radio;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.input.Threads;

/** Reads a connection on a thread of its own, so that arrivals are timed and the radio is served while receivers work. */
final class Intake implements AutoCloseable {
    private static final int BUFFER_BYTES = 1 << 16;
    /** A few seconds of a dongle. Beyond it the radio loses samples, which the clock then finds. */
    private static final int BACKLOG_BYTES = 24 << 20;

    private final Link.Connection connection;
    private final int unit;
    private final BlockingQueue<Arrival> arrivals = new LinkedBlockingQueue<>();
    private final Semaphore room = new Semaphore(BACKLOG_BYTES);
    private final Thread reader;
    private volatile @Nullable IOException end;

    /** @param nanos by the monotonic clock, which is not set as {@code time}'s may be */
    record Arrival(byte[] bytes, long nanos, Instant time) {}

    /** @param unit arrivals come in whole multiples of so many bytes */
    Intake(Link.Connection connection, int unit) {
        this.connection = connection;
        this.unit = unit;
        this.reader = Threads.start("intake", this::readAll);
    }

    /**
     * The next arrival, or null if none came in that time.
     *
     * @throws IOException once the connection has ended and all that came before was taken
     */
    @Nullable
    Arrival next(Duration patience) throws IOException {
        IOException ended = end;
        try {
            Arrival arrival = arrivals.poll(ended == null ? patience.toMillis() : 0, TimeUnit.MILLISECONDS);
            if (arrival != null) {
                room.release(arrival.bytes.length);
            } else if (ended != null) {
                throw ended;
            }
            return arrival;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("interrupted", e);
        }
    }

    private void readAll() {
        byte[] buffer = new byte[BUFFER_BYTES];
        byte[] rest = new byte[0];
        try {
            while (true) {
                int count = connection.read(buffer);
                long nanos = System.nanoTime();
                Instant time = Instant.now();
                byte[] all = Arrays.copyOf(rest, rest.length + count);
                System.arraycopy(buffer, 0, all, rest.length, count);
                int whole = all.length - all.length % unit;
                rest = Arrays.copyOfRange(all, whole, all.length);
                if (whole > 0) {
                    room.acquire(whole);
                    arrivals.add(new Arrival(whole == all.length ? all : Arrays.copyOf(all, whole), nanos, time));
                }
            }
        } catch (IOException e) {
            end = e;
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        connection.close();
        reader.interrupt();
    }
}
