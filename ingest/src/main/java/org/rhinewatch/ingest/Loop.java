package org.rhinewatch.ingest;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Repeats a step on a thread of its own. A failure pauses it and is logged once; nothing ends it but a stop. */
final class Loop {
    private static final Logger LOG = LoggerFactory.getLogger(Loop.class);

    interface Step {
        /** Returns within a moment, with false while it is not yet able to work. */
        boolean run() throws InterruptedException;

        default void close() {}
    }

    private final Thread thread;
    private final CountDownLatch stop = new CountDownLatch(1);
    private volatile boolean working;
    private volatile boolean failing;

    Loop(String activity, Step step) {
        thread = new Thread(() -> repeat(activity, step), activity);
        thread.setDaemon(true);
        thread.start();
    }

    private void repeat(String activity, Step step) {
        try {
            while (!stop.await(failing ? 1 : 0, TimeUnit.SECONDS)) {
                try {
                    working = step.run();
                    failing = false;
                } catch (RuntimeException e) {
                    // A long step may outlast a stop, and lose its database by it.
                    if (!failing && stop.getCount() > 0) {
                        LOG.warn("Paused {} and will keep trying: {}", activity, e.getMessage());
                    }
                    working = false;
                    failing = true;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            working = false;
            step.close();
        }
    }

    boolean isWorking() {
        return working;
    }

    boolean isFailing() {
        return failing;
    }

    void askToStop() {
        stop.countDown();
    }

    void awaitEnd() {
        try {
            thread.join(10_000);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
