package org.rhinewatch.agent.publish;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.frame.Frame;

/** Keeps frames from when they are made until Kafka has confirmed them. Used from several threads. */
public interface Spool {
    /** Says whether there was room within that time. */
    boolean offer(Frame frame, Duration patience) throws InterruptedException;

    /** The next frame to send, or null if none came in that time. It stays in the spool until it is confirmed. */
    @Nullable
    Frame next(Duration patience) throws InterruptedException;

    void confirm(Frame frame);

    /** The frames that are not yet confirmed. */
    long depth();
}
