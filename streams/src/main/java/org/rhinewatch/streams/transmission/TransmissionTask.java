package org.rhinewatch.streams.transmission;

import java.util.List;
import java.util.function.Predicate;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.rhinewatch.streams.judging.Review;
import org.rhinewatch.streams.rule.HeardTransmission;
import org.rhinewatch.streams.rule.Hearing;
import org.rhinewatch.streams.state.Observations;
import org.rhinewatch.streams.state.StoreDeclaration;

/** Holds a channel's minute of hearings, and judges again whenever one arrives or the reference data change. */
@SuppressWarnings("NullAway.Init")
public final class TransmissionTask extends ContextualProcessor<String, Hearing, String, Object> {
    private static final String NAME = "hearings";
    private static final Observations.Declaration<Hearing> HEARINGS =
            Observations.Declaration.byGroup(NAME, Hearing.class);
    public static final List<StoreDeclaration> STORES = List.of(HEARINGS, Review.store(NAME));

    private Observations<Hearing> hearings;
    private Review review;

    @Override
    public void init(ProcessorContext<String, Object> context) {
        super.init(context);
        hearings = HEARINGS.open(context);
        review = new Review(context, NAME, hearings, (key, affected) -> {
            List<Hearing> minute = hearings.group(key);
            if (minute.stream().map(Hearing::site).anyMatch(affected)) {
                judge(key, minute, hearing -> true);
            }
        });
    }

    /** Sends the verdicts even for a repeat: after a crash the store may be ahead of what was sent. */
    @Override
    public void process(Record<String, Hearing> record) {
        hearings.put(record.key(), record.value().frame().toString(), record.value());
        judge(record.key(), hearings.group(record.key()), SameTransmission.affectedBy(record.value(), review.regime()));
    }

    private void judge(String key, List<Hearing> minute, Predicate<Hearing> affected) {
        for (HeardTransmission transmission : SameTransmission.join(minute, affected, review.regime())) {
            Verdicts.of(transmission, hearing -> ChannelMinutes.judging(hearing).equals(key))
                    .forEach(verdict -> context()
                            .forward(new Record<>(key, verdict, context().currentSystemTimeMs())));
        }
    }
}
