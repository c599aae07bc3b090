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
import org.rhinewatch.core.result.Result;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.streams.judging.Review;
import org.rhinewatch.streams.state.Observations;

/** Sums the observed stretches of each minute, on channels without slots. */
@SuppressWarnings("NullAway.Init")
public final class LoadTask extends ContextualProcessor<String, Frame, String, Result> {
    private static final Observations.Declaration<Stretch> STRETCHES =
            new Observations.Declaration<>("load-stretches", Stretch.class, Observations.Expiry.BY_GROUP);

    /** The minutes with a lasting carrier, which are summed again when spurs are marked. */
    private static final Observations.Declaration<Minute> HELD =
            Observations.Declaration.byGroup("load-held", Minute.class);

    public static final List<Observations.Declaration<?>> STORES = List.of(STRETCHES, HELD, Review.store("load"));

    private record Minute(SiteId site, Channel channel, Instant start) {}

    private Observations<Stretch> stretches;
    private Observations<Minute> held;
    private Review review;

    @Override
    public void init(ProcessorContext<String, Result> context) {
        super.init(context);
        stretches = STRETCHES.open(context);
        held = HELD.open(context);
        review = new Review(
                context,
                "load",
                held,
                (group, affected) -> held.get(group, "")
                        .filter(minute -> affected.test(minute.site)
                                && !stretches.group(group).isEmpty())
                        .ifPresent(minute -> context.forward(
                                new Record<>(group, sum(group, minute), context.currentSystemTimeMs()))));
    }

    @Override
    public void process(Record<String, Frame> record) {
        Frame frame = record.value();
        Channel channel = frame.reception().channel();
        if (frame.body() instanceof Occupancy occupancy && channel != null && !channel.isTdma()) {
            Instant minute = frame.time().truncatedTo(ChronoUnit.MINUTES);
            String group = record.key() + "/" + minute;
            stretches.put(group, frame.id(), Stretch.of(frame, occupancy, minute));
            Minute here = new Minute(frame.site(), channel, minute);
            if (occupancy.lasting() != null) {
                held.put(group, "", here);
            }
            context().forward(record.withValue(sum(group, here)));
        }
    }

    private LoadMinute sum(String group, Minute minute) {
        return Stretch.sum(
                minute.site,
                minute.channel,
                minute.start,
                stretches.group(group).stream()
                        .map(stretch -> stretch.withoutSpurOf(
                                minute.site, minute.channel, review.regime().book()))
                        .toList());
    }
}
