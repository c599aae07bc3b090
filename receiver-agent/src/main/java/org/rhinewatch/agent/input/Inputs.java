package org.rhinewatch.agent.input;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.rhinewatch.agent.notice.Problem;

/** Inputs that are running: files one after another, and everything else side by side. */
public final class Inputs {
    private final Function<Input, Outlet> outlets;
    private final Stop stop;
    private final List<Thread> threads = new ArrayList<>();
    private final AtomicBoolean failed = new AtomicBoolean();

    public Inputs(List<Input> inputs, Function<Input, Outlet> outlets, Stop stop) {
        this.outlets = outlets;
        this.stop = stop;
        List<Input> files = new ArrayList<>();
        for (Input input : inputs) {
            if (input.pace() == Input.Pace.FULL_SPEED) {
                files.add(input);
            } else {
                threads.add(Threads.start(input.vitals().name(), () -> run(input)));
            }
        }
        threads.add(Threads.start("files", () -> files.forEach(this::run)));
    }

    /** Says whether all have ended within that time. */
    public boolean await(Duration patience) {
        long deadline = System.nanoTime() + patience.toNanos();
        return threads.stream()
                .allMatch(thread -> Threads.await(thread, Duration.ofNanos(deadline - System.nanoTime())));
    }

    public boolean anyFailed() {
        return failed.get();
    }

    private void run(Input input) {
        Outlet outlet = outlets.apply(input);
        try {
            if (!stop.isRequested()) {
                input.run(outlet, stop);
            }
        } catch (Problem problem) {
            fail(input, outlet, problem.sentence());
        } catch (RuntimeException | Error fault) {
            fail(
                    input,
                    outlet,
                    input.vitals().name() + ": " + Problem.fault(fault).sentence());
            // A site that stays up but deaf would look like a quiet river; ending lets its service manager restart it.
            if (input.pace() == Input.Pace.LIVE) {
                stop.request();
            }
        }
    }

    private void fail(Input input, Outlet outlet, String sentence) {
        failed.set(true);
        input.vitals().down(sentence);
        outlet.notices().say(sentence);
    }
}
