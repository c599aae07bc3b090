package org.rhinewatch.streams.gate;

import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.result.Rejection;
import org.rhinewatch.core.topic.WrongDate;

/** What became of one record of the frame topics. */
public sealed interface Arrival {
    record Accepted(Frame frame) implements Arrival {}

    /** @param misdated where the frame is genuine, and only its date cannot be */
    record Refused(Rejection rejection, @Nullable Misdated misdated) implements Arrival {}

    record Misdated(Frame frame, WrongDate fault) {}
}
