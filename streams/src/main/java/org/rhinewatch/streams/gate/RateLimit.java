package org.rhinewatch.streams.gate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.block.ReceivedFrame;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.FrameType;
import org.rhinewatch.core.frame.SlotUser;
import org.rhinewatch.core.result.Rejection;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.core.topic.Admission;
import org.rhinewatch.streams.state.Recent;

/**
 * Bounds what one site can report of one voice or DSC channel in one minute of signal time. No radio channel holds so
 * many transmissions, so a receiver that reports them is broken. The counts are not stored: a restart begins them anew.
 */
public final class RateLimit extends ContextualProcessor<String, Admission, String, Admission> {
    private static final int MOST_IN_A_MINUTE = 1_000;
    private static final int MINUTES_COUNTED = 500;
    private static final String REASON = "not judged: its site sent over " + MOST_IN_A_MINUTE
            + " frames of this type for one minute of this channel";

    private record Minute(
            SiteId site,
            Channel channel,
            FrameType type,
            @Nullable String recording,
            Instant start) {}

    /** The ids' hashes, so that a repeat does not count. */
    private final Recent<Minute, Set<Integer>> admitted = new Recent<>(MINUTES_COUNTED);

    /** The frame is still stored, so its rejection says that it is only not judged. */
    @Override
    public void process(Record<String, Admission> record) {
        List<ReceivedFrame> frames = record.value().accepted();
        // A block holds only AIS and ASM, which have no limit.
        if (frames.size() != 1 || admits(frames.get(0).frame())) {
            context().forward(record);
        } else {
            Rejection rejection = Rejection.of(
                    record.key(),
                    frames.get(0).text().getBytes(UTF_8),
                    Instant.ofEpochMilli(record.timestamp()),
                    REASON);
            context()
                    .forward(record.withValue(
                            new Admission(List.of(), List.of(new Admission.Refusal(rejection, null)))));
        }
    }

    private boolean admits(Frame frame) {
        Channel channel = frame.reception().channel();
        if (channel == null || channel.isTdma() || frame.body() instanceof SlotUser) {
            return true;
        }
        Set<Integer> known = admitted.computeIfAbsent(
                new Minute(
                        frame.site(),
                        channel,
                        frame.type(),
                        frame.reception().timeGuessed() ? frame.source() : null,
                        frame.time().truncatedTo(ChronoUnit.MINUTES)),
                any -> new HashSet<>());
        int id = frame.id().hashCode();
        return known.contains(id) || (known.size() < MOST_IN_A_MINUTE && known.add(id));
    }
}
