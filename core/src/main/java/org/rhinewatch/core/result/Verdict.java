package org.rhinewatch.core.result;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.frame.FrameRef;
import org.rhinewatch.core.language.Message;

/**
 * All that follows from one frame, in the light of what every site heard. Of a transmission's frames one leads: only
 * its verdict has the transmission and the findings.
 *
 * @param silences the findings that this frame does not raise, or no longer
 */
public record Verdict(
        FrameRef frame, @Nullable LoggedTransmission transmission, List<Finding> findings, List<Silence> silences)
        implements Result {

    /** @param mergedInto the finding that stands for the same event, if there is one */
    public record Silence(
            String findingId, Message reason, @Nullable String mergedInto) {}

    @Override
    public String key() {
        return "verdict/" + frame;
    }
}
