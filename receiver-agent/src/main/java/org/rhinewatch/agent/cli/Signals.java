package org.rhinewatch.agent.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.rhinewatch.agent.input.Stop;
import org.rhinewatch.agent.notice.Problem;

/** Ctrl-C and SIGTERM. They end the process at once, unless the command has something to wind down. */
public final class Signals {
    private static final int LONGEST_WINDING_DOWN_S = 45;

    private final Stop stop = new Stop();
    private final CompletableFuture<Integer> exitStatus = new CompletableFuture<>();
    private volatile boolean heeded;

    /** From now on a signal requests this stop, and the process waits for the command and takes its exit status. */
    public Stop heed() {
        heeded = true;
        return stop;
    }

    void commandEnded(int status) {
        exitStatus.complete(status);
    }

    void onShutdown() {
        if (heeded && !exitStatus.isDone()) {
            stop.request();
            exitStatus.completeOnTimeout(Problem.FAILED, LONGEST_WINDING_DOWN_S, TimeUnit.SECONDS);
            Runtime.getRuntime().halt(exitStatus.join());
        }
    }
}
