package org.rhinewatch.streams;

import java.util.function.Supplier;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.Named;
import org.apache.kafka.streams.kstream.Produced;
import org.rhinewatch.core.result.Result;
import org.rhinewatch.core.topic.Keyring;
import org.rhinewatch.core.topic.Topics;
import org.rhinewatch.streams.call.DistressSignal;
import org.rhinewatch.streams.call.DistressTask;
import org.rhinewatch.streams.gate.FrameGate;
import org.rhinewatch.streams.judging.Dispatch;
import org.rhinewatch.streams.judging.FindingTask;
import org.rhinewatch.streams.judging.JudgingTask;
import org.rhinewatch.streams.judging.Review;
import org.rhinewatch.streams.state.JsonSerde;
import org.rhinewatch.streams.state.StatefulTask;

/**
 * The distress lane. It reads the frame topics for itself and runs as an application of its own, so it shares no thread
 * and no queue with other judging.
 */
public final class DistressTopology {
    private DistressTopology() {}

    public static Topology build(Supplier<Keyring> keys) {
        StreamsBuilder builder = new StreamsBuilder();
        Review.addReferenceTo(builder);
        Serde<DistressSignal> signals = JsonSerde.of(DistressSignal.class);

        RhinewatchTopology.frameRecords(builder)
                .filter((key, json) -> DistressSignal.mayBeIn(json))
                .process(() -> FrameGate.withoutRateLimit(keys), Named.as("gate"))
                .flatMapValues(
                        arrival -> DistressSignal.ofArrival(arrival).stream().toList())
                .selectKey((key, signal) -> signal.casualty())
                .to(Topics.DISTRESS_SIGNALS, Produced.with(Serdes.String(), signals));

        // All of an incident comes from its casualty's task, so its shares need no regrouping.
        builder.stream(Topics.DISTRESS_SIGNALS, Consumed.with(Serdes.String(), signals))
                .process(JudgingTask.of(DistressTask::new), Named.as("distress"))
                .mapValues(share -> (Dispatch) share)
                .process(new StatefulTask<>(FindingTask::new, FindingTask.STORES), Named.as("incidents"))
                .selectKey((key, result) -> result.partitionKey())
                .to(Topics.INCIDENTS, Produced.with(Serdes.String(), JsonSerde.of(Result.class)));
        return builder.build();
    }
}
