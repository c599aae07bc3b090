package org.rhinewatch.agent.radio;

import java.io.IOException;
import java.time.Duration;
import java.util.function.Function;
import org.rhinewatch.agent.input.Input;
import org.rhinewatch.agent.input.Outlet;
import org.rhinewatch.agent.input.Stop;
import org.rhinewatch.agent.input.Vitals;
import org.rhinewatch.agent.notice.Notices;
import org.rhinewatch.agent.notice.Problem;

/** Keeps a link open for ever: when it ends, fails or goes quiet, it is opened again. */
record LiveInput(Link link, Function<Outlet, Listener> listeners, Vitals vitals) implements Input {
    private static final Duration POLL = Duration.ofMillis(100);
    private static final Duration FIRST_PAUSE = Duration.ofMillis(500);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(16);

    @Override
    public Pace pace() {
        return Pace.LIVE;
    }

    @Override
    public void run(Outlet outlet, Stop stop) {
        Listener listener = listeners.apply(outlet);
        Duration pause = FIRST_PAUSE;
        while (!stop.isRequested()) {
            long opened = System.nanoTime();
            try (Intake intake = new Intake(link.open(), listener.unit())) {
                pump(intake, listener, vitals, outlet.notices(), stop);
            } catch (IOException e) {
                listener.interrupt();
                // Ctrl-C reaches a radio's program a moment before the agent learns of it.
                if (stop.pause(POLL)) {
                    reportDown(vitals, e, outlet.notices());
                }
                boolean ranWell = System.nanoTime() - opened > LONGEST_PAUSE.toNanos();
                pause = ranWell ? FIRST_PAUSE : pause;
                stop.pause(pause);
                pause = pause.compareTo(LONGEST_PAUSE) < 0 ? pause.multipliedBy(2) : pause;
            }
        }
        listener.finish();
    }

    static void reportDown(Vitals vitals, IOException cause, Notices notices) {
        if (vitals.down(Problem.reason(cause))) {
            notices.say(vitals.name() + ": " + Problem.reason(cause) + "; it will be opened again.");
        }
    }

    static void reportUp(Vitals vitals, Notices notices) {
        if (vitals.receiving()) {
            notices.say(vitals.name() + " is receiving again.");
        }
    }

    /** Returns only on a stop. */
    static void pump(Intake intake, Listener listener, Vitals vitals, Notices notices, Stop stop) throws IOException {
        long lastNanos = System.nanoTime();
        while (!stop.isRequested()) {
            Intake.Arrival arrival = intake.next(POLL);
            if (arrival != null) {
                lastNanos = arrival.nanos();
                reportUp(vitals, notices);
                listener.accept(arrival);
            } else if (System.nanoTime() - lastNanos > listener.longestSilence().toNanos()) {
                throw new IOException(
                        "nothing came for " + listener.longestSilence().toSeconds() + " s");
            } else {
                listener.idle();
            }
        }
    }
}
