package org.rhinewatch.agent;

import java.io.InputStream;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.rhinewatch.agent.clock.MachineClock;
import org.rhinewatch.agent.input.Input;
import org.rhinewatch.agent.input.Input.Pace;
import org.rhinewatch.agent.input.Inputs;
import org.rhinewatch.agent.input.Outlet;
import org.rhinewatch.agent.input.Stop;
import org.rhinewatch.agent.notice.Notices;
import org.rhinewatch.agent.notice.Problem;
import org.rhinewatch.agent.publish.Publisher;
import org.rhinewatch.agent.publish.Spool;
import org.rhinewatch.agent.publish.Uplink;
import org.rhinewatch.agent.radio.Radios;
import org.rhinewatch.agent.recording.Recordings;
import org.rhinewatch.agent.settings.Keys;
import org.rhinewatch.agent.settings.Settings;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.Heartbeat;
import org.rhinewatch.core.frame.Reception;
import org.rhinewatch.core.topic.FrameSeal;
import org.rhinewatch.core.topic.SiteKey;

/** Runs one site: its inputs, the publisher and the heartbeat. */
public final class Agent {
    private static final Duration HEARTBEAT_EVERY = Duration.ofSeconds(30);
    /** By then the receivers have something to report. */
    private static final Duration FIRST_HEARTBEAT = Duration.ofSeconds(3);

    private static final Duration TIDY_EVERY = Duration.ofSeconds(1);
    private static final Duration TICK = Duration.ofMillis(100);
    private static final Duration WINDING_DOWN = Duration.ofSeconds(4);

    private final SiteKey key;
    private final Uplink uplink;
    private final Spool spool;
    private final MachineClock clock;
    private final List<Input> inputs;
    private final Notices notices;
    private final boolean live;
    private final AtomicBoolean warnedOfFuture = new AtomicBoolean();
    private boolean cutOff;

    /** What came of a run. */
    public record Outcome(long published, boolean anyInputFailed) {}

    /** @param spool is closed at the end of the run */
    public Agent(SiteKey key, Uplink uplink, Spool spool, MachineClock clock, List<Input> inputs, Notices notices) {
        this.key = key;
        this.uplink = uplink;
        this.spool = spool;
        this.clock = clock;
        this.inputs = List.copyOf(inputs);
        this.notices = notices;
        this.live = anyIsLive(inputs);
    }

    public static boolean anyIsLive(List<Input> inputs) {
        return inputs.stream().anyMatch(input -> input.pace() == Pace.LIVE);
    }

    /** Checks a receiver's settings, and a file's header, without starting anything. */
    public static Input inputOf(Settings receiver, MachineClock clock, InputStream standardInput) {
        return receiver.source().equals(Keys.FILE)
                ? Recordings.open(receiver, standardInput)
                : Radios.open(receiver, clock);
    }

    /**
     * Returns once the inputs have ended or are stopped, and the server or a spool on disk has all their frames. A site with radios outlasts
     * the server's absence; one with only files gives up.
     */
    public Outcome run(Stop stop) {
        if (live) {
            clock.refresh();
        } else {
            uplink.probe().ifPresent(sentence -> {
                throw Problem.failure(sentence);
            });
        }
        try (spool;
                Publisher publisher = new Publisher(uplink, key, spool, notices)) {
            Outlet urgent = new Outlet(key.site(), frame -> spool.add(warnIfAhead(frame)), notices);
            Outlet patient = new Outlet(key.site(), frame -> publisher.publish(warnIfAhead(frame), stop), notices);
            Inputs running = new Inputs(inputs, input -> input.pace() == Pace.LIVE ? urgent : patient, stop);
            long nextBeat = System.nanoTime() + FIRST_HEARTBEAT.toNanos();
            long nextTidy = System.nanoTime();
            while (!stop.isRequested() && !(running.await(TICK) && spool.depth() == 0)) {
                watchServer(publisher, stop);
                if (System.nanoTime() - nextTidy > 0) {
                    nextTidy = System.nanoTime() + TIDY_EVERY.toNanos();
                    spool.tidy();
                }
                if (live && System.nanoTime() - nextBeat > 0) {
                    nextBeat = System.nanoTime() + HEARTBEAT_EVERY.toNanos();
                    beat(urgent);
                }
                stop.pause(TICK);
            }
            boolean brokenOff = !live && stop.isRequested();
            running.await(WINDING_DOWN);
            publisher.drain(WINDING_DOWN);
            accountForTheRest(publisher);
            if (brokenOff) {
                throw Problem.failure("The agent was stopped before the end of its files.");
            }
            return new Outcome(publisher.confirmed(), running.anyFailed());
        }
    }

    private void accountForTheRest(Publisher publisher) {
        long left = spool.depth() + (spool.isDurable() ? 0 : spool.dropped());
        if (left > 0 && spool.isDurable()) {
            notices.say("The spool keeps " + Notices.count(left, "frame") + " for the next start.");
        } else if (left > 0) {
            throw Problem.failure(publisher.cause() + "; " + Notices.count(left, "frame") + " did not get through.");
        }
    }

    private Frame warnIfAhead(Frame frame) {
        if (FrameSeal.isAhead(frame, Instant.now()) && !warnedOfFuture.getAndSet(true)) {
            notices.say("A frame is dated " + frame.time() + "; the server sets aside those that lie in the future.");
        }
        return frame;
    }

    private void watchServer(Publisher publisher, Stop stop) {
        if (!live && publisher.isStuck()) {
            stop.request();
        } else if (cutOff != publisher.isInTrouble() && live) {
            cutOff = !cutOff;
            notices.say(cutOff ? publisher.cause() + "; " + spool.promise() + "." : "The server takes frames again.");
        }
    }

    private void beat(Outlet outlet) {
        clock.refresh();
        List<Heartbeat.Input> states = inputs.stream()
                .filter(input -> input.pace() == Pace.LIVE)
                .map(input -> input.vitals().state())
                .toList();
        long lostSamples =
                states.stream().mapToLong(Heartbeat.Input::lostSamples).sum();
        outlet.emit(
                Reception.at(Instant.now().truncatedTo(ChronoUnit.MILLIS), false, clock.uncertaintyMs(), null),
                new Heartbeat(lostSamples, states, clock.quality(), spool.depth(), spool.dropped()));
    }
}
