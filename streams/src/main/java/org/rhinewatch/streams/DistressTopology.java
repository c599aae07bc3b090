package org.rhinewatch.streams;

import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.Named;
import org.rhinewatch.core.result.Result;
import org.rhinewatch.core.topic.KeyringSource;
import org.rhinewatch.core.topic.Topics;
import org.rhinewatch.streams.call.DistressSignal;
import org.rhinewatch.streams.call.DistressTask;
import org.rhinewatch.streams.gate.FrameGate;
import org.rhinewatch.streams.judging.Dispatch;
import org.rhinewatch.streams.judging.FindingTask;
import org.rhinewatch.streams.judging.JudgingTask;
import org.rhinewatch.streams.judging.Review;
import org.rhinewatch.streams.state.Route;
import org.rhinewatch.streams.state.StatefulTask;

/**
 * The distress lane. It reads the frame topics for itself and runs as an application of its own, so it shares no thread
 * and no queue with other judging.
 */
public final class DistressTopology {
    private DistressTopology() {}

    public static Topology build(KeyringSource keys) {
        StreamsBuilder builder = new StreamsBuilder();
        Review.addReferenceTo(builder);
        Route<DistressSignal> signals =
                Route.byKey(Topics.DISTRESS_SIGNALS, DistressSignal.class, DistressSignal::casualty);
        signals.publish(RhinewatchTopology.frameRecords(builder)
                .filter((key, value) -> DistressSignal.mayBeIn(value))
                // An alert does not wait for the keyring.
                .process(() -> new FrameGate(keys::latest), Named.as("gate"))
                .flatMapValues(DistressSignal::allOf));
        // All of an incident comes from its casualty's task, so its shares need no regrouping.
        Route.byKey(Topics.INCIDENTS, Result.class, Result::partitionKey)
                .publish(Dispatch.BY_FINDING
                        .from(builder.stream(signals.name(), Consumed.with(Serdes.String(), signals.serde()))
                                .process(JudgingTask.of(DistressTask::new), Named.as("distress")))
                        .process(new StatefulTask<>(FindingTask::new, FindingTask.STORES), Named.as("incidents")));
        return builder.build();
    }
}
