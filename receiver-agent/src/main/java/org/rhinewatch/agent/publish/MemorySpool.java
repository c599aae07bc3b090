package org.rhinewatch.agent.publish;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.frame.Frame;

/** A spool that lasts as long as the process. */
public final class MemorySpool implements Spool {
    private final BlockingQueue<Frame> waiting;
    private final AtomicLong depth = new AtomicLong();

    public MemorySpool(int capacity) {
        waiting = new LinkedBlockingQueue<>(capacity);
    }

    @Override
    public boolean offer(Frame frame, Duration patience) throws InterruptedException {
        boolean taken = waiting.offer(frame, patience.toMillis(), MILLISECONDS);
        if (taken) {
            depth.incrementAndGet();
        }
        return taken;
    }

    @Override
    public @Nullable Frame next(Duration patience) throws InterruptedException {
        return waiting.poll(patience.toMillis(), MILLISECONDS);
    }

    @Override
    public void confirm(Frame frame) {
        depth.decrementAndGet();
    }

    @Override
    public long depth() {
        // A frame can be confirmed a moment before it is counted.
        return Math.max(0, depth.get());
    }
}
