package org.rhinewatch.agent.publish;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.input.Stop;
import org.rhinewatch.agent.input.Threads;
import org.rhinewatch.agent.notice.Notices;
import org.rhinewatch.agent.notice.Problem;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.topic.SiteKey;

/** Sends what the spool holds, one batch at a time on a thread of its own, and goes on trying until each is confirmed. */
public final class Publisher implements AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(25);
    private static final Duration RETRY = Duration.ofSeconds(1);

    /** Routine AIS is gathered for so long, since a block costs the link and the server little more than one frame. */
    private static final Duration GATHERING = Duration.ofSeconds(1);

    /** Distress waits for the batch before it, so batches shrink until they take less than this. */
    private static final Duration LONGEST_BATCH = Duration.ofSeconds(1);

    private static final int SMALLEST_BATCH = 50;
    private static final int LARGEST_BATCH = 3_200;

    /** A file is read no further ahead of the server. */
    private static final int FILE_AHEAD = 20_000;

    private final Uplink uplink;
    private final Uplink.Sender sender;
    private final Spool spool;
    private final AtomicLong confirmed = new AtomicLong();
    private final Stop closing = new Stop();
    private final Thread thread;
    private volatile long lastProgressNanos = System.nanoTime();
    private volatile @Nullable String trouble;
    private volatile boolean draining;
    private int batch = SMALLEST_BATCH;

    public Publisher(Uplink uplink, SiteKey key, Spool spool, Notices notices) {
        this.uplink = uplink;
        this.sender = uplink.open(key, notices);
        this.spool = spool;
        this.thread = Threads.start("publisher", this::sendAll);
    }

    /** For a file, which can wait, unless the agent stops. */
    public void publish(Frame frame, Stop stop) {
        while (spool.depth() >= FILE_AHEAD && !stop.isRequested()) {
            stop.pause(POLL);
        }
        spool.add(frame);
    }

    public long confirmed() {
        return confirmed.get();
    }

    /** Whether frames have waited for longer than the uplink's patience, with none confirmed. */
    public boolean isStuck() {
        return System.nanoTime() - lastProgressNanos > uplink.patience().toNanos();
    }

    /** Whether the last batch was refused, or none gets through. */
    public boolean isInTrouble() {
        return trouble != null || isStuck();
    }

    /** Why frames are not getting through, as a sentence without its full stop. */
    public String cause() {
        return Objects.requireNonNullElse(trouble, uplink.unreachable());
    }

    /** Returns once the server has every frame, or it is stuck, or the time is up. */
    public void drain(Duration limit) {
        draining = true;
        long deadline = System.nanoTime() + limit.toNanos();
        while (spool.depth() > 0 && !isStuck() && System.nanoTime() < deadline) {
            closing.pause(POLL);
        }
    }

    @Override
    public void close() {
        closing.request();
        thread.interrupt();
        Threads.await(thread, RETRY);
        sender.close();
    }

    private void sendAll() {
        try {
            long gatheredNanos = System.nanoTime();
            while (!closing.isRequested()) {
                if (!spool.isPressing()
                        && spool.depth() < batch
                        && !draining
                        && System.nanoTime() - gatheredNanos < 0) {
                    closing.pause(POLL);
                    continue;
                }
                List<Frame> frames = spool.take(batch);
                if (frames.isEmpty()) {
                    closing.pause(POLL);
                } else {
                    gatheredNanos = System.nanoTime() + GATHERING.toNanos();
                    deliver(frames);
                }
                confirmed.addAndGet(frames.size());
                spool.confirm();
                lastProgressNanos = System.nanoTime();
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    private void deliver(List<Frame> frames) throws InterruptedException {
        long startNanos = System.nanoTime();
        while (!attempt(frames)) {
            if (!closing.pause(RETRY)) {
                throw new InterruptedException();
            }
        }
        long tookNanos = System.nanoTime() - startNanos;
        if (tookNanos > LONGEST_BATCH.toNanos()) {
            batch = Math.max(SMALLEST_BATCH, batch / 2);
        } else if (frames.size() == batch && 2 * tookNanos < LONGEST_BATCH.toNanos()) {
            batch = Math.min(LARGEST_BATCH, 2 * batch);
        }
    }

    private boolean attempt(List<Frame> frames) throws InterruptedException {
        try {
            sender.send(frames);
            trouble = null;
        } catch (IOException e) {
            trouble = e.getMessage();
        } catch (RuntimeException e) {
            trouble = uplink.name() + " cannot be used: " + Problem.reason(e);
        }
        return trouble == null;
    }
}
