package org.rhinewatch.streams.gate;

import java.util.List;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.result.Rejection;

/** What became of one record of the frame topics. */
public sealed interface Arrival {
    record Accepted(Frame frame) implements Arrival {}

    record Refused(Rejection rejection, List<Finding> alerts) implements Arrival {}
}
