package org.rhinewatch.ingest;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.CommitFailedException;
import org.apache.kafka.common.errors.RebalanceInProgressException;
import org.apache.kafka.common.errors.RetriableException;
import org.rhinewatch.store.db.Outage;
import org.rhinewatch.store.db.StoreException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Repeats a step on a thread of its own. A failure pauses it and is logged once for each cause; nothing ends it but a stop. */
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
    private volatile long stepBeganNanos = System.nanoTime();
    private boolean defectLogged;

    Loop(String activity, Step step) {
        thread = new Thread(() -> repeat(activity, step), activity);
        thread.setDaemon(true);
        thread.start();
    }

    private void repeat(String activity, Step step) {
        try {
            while (!stop.await(failing ? 1 : 0, TimeUnit.SECONDS)) {
                try {
                    stepBeganNanos = System.nanoTime();
                    working = step.run();
                    failing = false;
                    defectLogged = false;
                } catch (RuntimeException e) {
                    // A long step may outlast a stop, and lose its database by it.
                    if (stop.getCount() > 0) {
                        log(activity, e);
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

    private void log(String activity, RuntimeException failure) {
        if (isOutage(failure)) {
            if (!failing) {
                LOG.warn("Paused {} and will keep trying: {}", activity, failure.getMessage());
            }
        } else if (!defectLogged) {
            defectLogged = true;
            LOG.warn("Paused {} and will keep trying", activity, failure);
        }
    }

    /** Kafka or the database is away. That needs no stack trace; anything else is a defect. */
    private static boolean isOutage(Throwable failure) {
        Throwable cause = failure.getCause();
        return failure instanceof RetriableException
                || failure instanceof CommitFailedException
                || failure instanceof RebalanceInProgressException
                || (failure instanceof StoreException store && Outage.isCauseOf(store))
                || (cause != null && isOutage(cause));
    }

    String activity() {
        return thread.getName();
    }

    boolean isBusyFor(Duration time) {
        return !failing && System.nanoTime() - stepBeganNanos > time.toNanos();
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
