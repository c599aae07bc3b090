package org.rhinewatch.streams.judging;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.FrameRef;
import org.rhinewatch.core.frame.Reception;
import org.rhinewatch.core.site.SiteId;

/**
 * Where and when a frame was heard.
 *
 * @param undatedRecording the recording's name where its time is a guess, otherwise null
 */
public record Trace(
        FrameRef frame,
        int uncertaintyMs,
        @Nullable String undatedRecording,
        @Nullable Channel channel,
        @Nullable Long frequencyHz) {
    /** A clock that may be further out than this cannot be compared with another site's. */
    public static final Duration TRUSTED_CLOCK = Duration.ofSeconds(5);

    public static Trace of(Frame frame) {
        Reception reception = frame.reception();
        Channel channel = reception.channel();
        return new Trace(
                FrameRef.to(frame),
                reception.timeUncertaintyMs(),
                reception.timeGuessed() ? Objects.requireNonNullElse(frame.source(), "") : null,
                channel,
                channel == null ? reception.frequencyHz() : Long.valueOf(channel.frequencyHz()));
    }

    /** For a burst of which only the time was kept. */
    public static Trace at(
            SiteId site, Instant time, int uncertaintyMs, boolean timeGuessed, @Nullable Channel channel) {
        return new Trace(
                new FrameRef(site, time.truncatedTo(ChronoUnit.MILLIS), null),
                uncertaintyMs,
                timeGuessed ? "" : null,
                channel,
                channel == null ? null : channel.frequencyHz());
    }

    public SiteId site() {
        return frame.site();
    }

    public Instant time() {
        return frame.time();
    }

    public boolean isTimeGuessed() {
        return undatedRecording != null;
    }

    public boolean hasTrustedTime() {
        return !isTimeGuessed() && uncertaintyMs <= TRUSTED_CLOCK.toMillis();
    }

    /** Times under one such name can be compared: all real ones, or those within one undated recording. */
    public String timeBase() {
        return isTimeGuessed() ? site() + "/" + undatedRecording : "";
    }

    public double secondsTo(Trace later) {
        return (later.time().toEpochMilli() - time().toEpochMilli()) / 1000.0;
    }

    /** How far {@link #secondsTo} may be out. */
    public double doubtS(Trace other) {
        return site().equals(other.site()) ? 0 : ((double) uncertaintyMs + other.uncertaintyMs) / 1000;
    }
}
