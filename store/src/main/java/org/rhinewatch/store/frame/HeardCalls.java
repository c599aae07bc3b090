package org.rhinewatch.store.frame;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.dsc.DscCall;
import org.rhinewatch.core.frame.Dsc;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.FrameType;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.page.Page;
import org.rhinewatch.store.page.Selection;

/** The stored DSC frames, read again for the pages. */
@Singleton
public class HeardCalls {
    private final Frames frames;

    HeardCalls(Frames frames) {
        this.frames = frames;
    }

    /** A DSC call as one site heard it. */
    public record Call(
            Instant time,
            SiteId site,
            @Nullable Long frequencyHz,
            String kind,
            @Nullable Mmsi caller,
            boolean distress,
            String sentence,
            @Nullable Double snrDb) {}

    public Page<Call> list(Selection selection) {
        return frames.received(selection, List.of(FrameType.DSC)).map(row -> {
            Frame frame = row.frame();
            Dsc dsc = (Dsc) frame.body();
            Channel channel = frame.reception().channel();
            return new Call(
                    frame.time(),
                    frame.site(),
                    channel == null ? frame.reception().frequencyHz() : Long.valueOf(channel.frequencyHz()),
                    dsc.call().map(DscCall::kind).orElse("unknown"),
                    dsc.caller().orElse(null),
                    dsc.isDistress(),
                    dsc.sentence(),
                    frame.reception().snrDb());
        });
    }
}
