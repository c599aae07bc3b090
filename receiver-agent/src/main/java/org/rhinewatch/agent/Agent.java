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
import org.rhinewatch.agent.publish.Kafka;
import org.rhinewatch.agent.publish.MemorySpool;
import org.rhinewatch.agent.publish.Publisher;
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
    /** Some hours of a site's frames, in what a small computer can spare. */
    private static final int SPOOL_FRAMES = 40_000;

    private static final Duration HEARTBEAT_EVERY = Duration.ofSeconds(30);
    /** By then the receivers have something to report. */
    private static final Duration FIRST_HEARTBEAT = Duration.ofSeconds(3);

    private static final Duration TICK = Duration.ofMillis(100);
    private static final Duration WINDING_DOWN = Duration.ofSeconds(4);

    private final SiteKey key;
    private final Kafka kafka;
    private final MachineClock clock;
    private final List<Input> inputs;
    private final Notices notices;
    private final boolean live;
    private final AtomicBoolean warnedOfFuture = new AtomicBoolean();
    private boolean cutOff;

    /** What came of a run. */
    public record Outcome(long published, boolean anyInputFailed) {}

    public Agent(SiteKey key, Kafka kafka, MachineClock clock, List<Input> inputs, Notices notices) {
        this.key = key;
        this.kafka = kafka;
        this.clock = clock;
        this.inputs = List.copyOf(inputs);
        this.notices = notices;
        this.live = inputs.stream().anyMatch(input -> input.pace() == Pace.LIVE);
    }

    /** Checks a receiver's settings, and a file's header, without starting anything. */
    public static Input inputOf(Settings receiver, MachineClock clock, InputStream standardInput) {
        return receiver.source().equals(Keys.FILE)
                ? Recordings.open(receiver, standardInput)
                : Radios.open(receiver, clock);
    }

    /**
     * Returns once the inputs have ended or are stopped, and Kafka has all their frames. A site with radios outlasts
     * the server's absence; one with only files gives up.
     */
    public Outcome run(Stop stop) {
        if (live) {
            clock.refresh();
        } else {
            kafka.probe().ifPresent(sentence -> {
                throw Problem.failure(sentence);
            });
        }
        try (Publisher publisher = new Publisher(kafka, key, new MemorySpool(SPOOL_FRAMES))) {
            Outlet urgent = new Outlet(key.site(), frame -> publisher.publishOrDrop(warnIfAhead(frame)), notices);
            Outlet patient = new Outlet(key.site(), frame -> publisher.publish(warnIfAhead(frame), stop), notices);
            Inputs running = new Inputs(inputs, input -> input.pace() == Pace.LIVE ? urgent : patient, stop);
            long nextBeat = System.nanoTime() + FIRST_HEARTBEAT.toNanos();
            while (!stop.isRequested() && !(running.await(TICK) && publisher.waiting() == 0)) {
                watchServer(publisher, stop);
                if (live && System.nanoTime() - nextBeat > 0) {
                    nextBeat = System.nanoTime() + HEARTBEAT_EVERY.toNanos();
                    beat(publisher, urgent);
                }
                stop.pause(TICK);
            }
            boolean brokenOff = !live && stop.isRequested();
            running.await(WINDING_DOWN);
            publisher.drain(WINDING_DOWN);
            if (brokenOff) {
                throw Problem.failure("The agent was stopped before the end of its files.");
            }
            return new Outcome(publisher.confirmed(), running.anyFailed());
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
            notices.say(
                    cutOff
                            ? publisher.cause() + "; up to " + SPOOL_FRAMES + " frames wait in memory."
                            : "The server takes frames again.");
        }
    }

    private void beat(Publisher publisher, Outlet outlet) {
        clock.refresh();
        List<Heartbeat.Input> states = inputs.stream()
                .filter(input -> input.pace() == Pace.LIVE)
                .map(input -> input.vitals().state())
                .toList();
        long lostSamples =
                states.stream().mapToLong(Heartbeat.Input::lostSamples).sum();
        outlet.emit(
                Reception.at(Instant.now().truncatedTo(ChronoUnit.MILLIS), false, clock.uncertaintyMs(), null),
                new Heartbeat(lostSamples, states, clock.quality(), publisher.waiting(), publisher.dropped()));
    }
}
