package org.rhinewatch.agent.input;

import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.receiver.Receiver;
import org.rhinewatch.agent.receiver.ReceiverHealth;
import org.rhinewatch.core.frame.Body;
import org.rhinewatch.core.frame.Heartbeat;
import org.rhinewatch.core.frame.Heartbeat.Status;
import org.rhinewatch.core.frame.Reception;
import org.rhinewatch.core.frame.SlotUser;

/** The state of one input, written by its own threads and read by any. */
public final class Vitals {
    private final String name;
    private Status status = Status.STARTING;
    private @Nullable String problem;
    private List<Receiver> receivers = List.of();
    private long messages;
    private long badLines;
    private long lostSamples;
    private int outages;
    private @Nullable Integer timeUncertaintyMs;
    private @Nullable Double rateErrorPercent;
    private double progress = Double.NaN;

    public Vitals(String name) {
        this.name = name;
    }

    public String name() {
        return name;
    }

    /** Says whether that ends an outage. */
    public synchronized boolean receiving() {
        boolean wasDown = status == Status.DOWN;
        status = Status.RECEIVING;
        problem = null;
        return wasDown;
    }

    /** Says whether that is news, so that an outage of weeks fills no log. */
    public synchronized boolean down(String cause) {
        boolean news = !cause.equals(problem);
        outages += status == Status.DOWN ? 0 : 1;
        status = Status.DOWN;
        problem = cause;
        return news;
    }

    public synchronized void finished() {
        status = Status.FINISHED;
    }

    public synchronized void watch(List<Receiver> running) {
        receivers = List.copyOf(running);
    }

    public synchronized void countMessage() {
        messages++;
    }

    /** Passes a receiver's frames on, and counts those of AIS and ASM as messages. */
    public BiConsumer<Reception, Body> counting(Outlet outlet) {
        return (reception, body) -> {
            if (body instanceof SlotUser) {
                countMessage();
            }
            outlet.emit(reception, body);
        };
    }

    public synchronized void countBadLine() {
        badLines++;
    }

    public synchronized void countLost(long samples) {
        lostSamples += samples;
    }

    public synchronized void timing(int uncertaintyMs, @Nullable Double rateError) {
        timeUncertaintyMs = uncertaintyMs;
        rateErrorPercent = rateError;
    }

    public synchronized void progress(double share) {
        progress = share;
    }

    /** How much of a file has been read, from 0 to 1; NaN where its length is not known. */
    public synchronized double progress() {
        return progress;
    }

    public synchronized Heartbeat.Input state() {
        List<Heartbeat.Hearing> hearing =
                receivers.stream().map(Vitals::hearingOf).toList();
        return new Heartbeat.Input(
                name,
                status,
                problem,
                outages,
                lostSamples,
                messages,
                badLines,
                timeUncertaintyMs,
                rateErrorPercent,
                hearing);
    }

    private static Heartbeat.Hearing hearingOf(Receiver receiver) {
        ReceiverHealth health = receiver.health();
        return new Heartbeat.Hearing(
                receiver.channels(),
                health.levelDbfs(),
                health.clippedFraction(),
                health.noiseDbfs(),
                health.tunerErrorHz(),
                health.otherTunerErrorHz());
    }
}
