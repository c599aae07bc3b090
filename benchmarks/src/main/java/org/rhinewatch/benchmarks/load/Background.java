package org.rhinewatch.benchmarks.load;

import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.input.Stop;
import org.rhinewatch.agent.input.Threads;
import org.rhinewatch.agent.notice.Problem;

/** A measurement on a thread of its own. If the server fails it, that is told when its figures are asked for. */
final class Background {
    interface Work {
        void run(Stop stop) throws InterruptedException;
    }

    private final Stop stop = new Stop();
    private volatile @Nullable Problem failure;

    void start(String name, Work work) {
        Threads.start(name, () -> {
            try {
                work.run(stop);
            } catch (Problem e) {
                failure = e;
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
    }

    void stop() {
        stop.request();
    }

    void requireUnbroken() {
        Problem problem = failure;
        if (problem != null) {
            throw problem;
        }
    }
}
