package org.rhinewatch.streams.load;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.Occupancy;
import org.rhinewatch.core.result.LoadMinute;
import org.rhinewatch.streams.state.Observations;

/** Sums the observed stretches of each minute, on channels without slots. */
@SuppressWarnings("NullAway.Init")
public final class LoadTask extends ContextualProcessor<String, Frame, String, LoadMinute> {
    private static final Observations.Declaration<Stretch> STRETCHES =
            new Observations.Declaration<>("load-stretches", Stretch.class, Observations.Expiry.BY_GROUP);
    public static final List<Observations.Declaration<?>> STORES = List.of(STRETCHES);

    private Observations<Stretch> stretches;

    @Override
    public void init(ProcessorContext<String, LoadMinute> context) {
        super.init(context);
        stretches = STRETCHES.open(context);
    }

    @Override
    public void process(Record<String, Frame> record) {
        Frame frame = record.value();
        Channel channel = frame.reception().channel();
        if (frame.body() instanceof Occupancy occupancy && channel != null && !channel.isTdma()) {
            Instant minute = frame.time().truncatedTo(ChronoUnit.MINUTES);
            String group = record.key() + "/" + minute;
            stretches.put(group, frame.id(), Stretch.of(frame, occupancy, minute));
            context().forward(record.withValue(Stretch.sum(frame.site(), channel, minute, stretches.group(group))));
        }
    }
}
