package org.rhinewatch.streams;

import java.util.List;
import java.util.Properties;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.errors.LogAndContinueExceptionHandler;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.KStream;
import org.apache.kafka.streams.kstream.Named;
import org.apache.kafka.streams.kstream.Produced;
import org.apache.kafka.streams.kstream.Repartitioned;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.identity.RegisterRow;
import org.rhinewatch.core.result.Link;
import org.rhinewatch.core.result.Rejection;
import org.rhinewatch.core.result.Result;
import org.rhinewatch.core.result.Verdict;
import org.rhinewatch.core.topic.SigningSecret;
import org.rhinewatch.core.topic.Topics;
import org.rhinewatch.streams.code.CodeEvent;
import org.rhinewatch.streams.code.CodeEvents;
import org.rhinewatch.streams.code.CodeTask;
import org.rhinewatch.streams.gate.Arrival;
import org.rhinewatch.streams.gate.FrameGate;
import org.rhinewatch.streams.load.LoadTask;
import org.rhinewatch.streams.rule.Hearing;
import org.rhinewatch.streams.slots.SlotTask;
import org.rhinewatch.streams.state.BoundedRocksDb;
import org.rhinewatch.streams.state.JsonSerde;
import org.rhinewatch.streams.state.StatefulTask;
import org.rhinewatch.streams.transmission.DeclaredSites;
import org.rhinewatch.streams.transmission.HearingTask;
import org.rhinewatch.streams.transmission.TransmissionTask;
import org.rhinewatch.streams.vessel.AisReports;
import org.rhinewatch.streams.vessel.Thinning;

/** The whole pipeline, in order. Stores and repartition topics are named, so that stored state outlives a change here. */
public final class RhinewatchTopology {
    private RhinewatchTopology() {}

    /** What the topology relies on, wherever it runs. */
    public static Properties settings() {
        Properties settings = new Properties();
        settings.put(StreamsConfig.ROCKSDB_CONFIG_SETTER_CLASS_CONFIG, BoundedRocksDb.class);
        settings.put(StreamsConfig.PROCESSING_EXCEPTION_HANDLER_CLASS_CONFIG, SkipBadRecord.class);
        settings.put(StreamsConfig.PRODUCTION_EXCEPTION_HANDLER_CLASS_CONFIG, SkipBadRecord.class);
        settings.put(
                StreamsConfig.DESERIALIZATION_EXCEPTION_HANDLER_CLASS_CONFIG, LogAndContinueExceptionHandler.class);
        return settings;
    }

    public static Topology build(SigningSecret secret) {
        StreamsBuilder builder = new StreamsBuilder();
        DeclaredSites.addTo(builder);

        // By site and channel, as frames arrive.
        KStream<String, Arrival> arrivals = builder.stream(
                        List.of(Topics.LIVE_FRAMES, Topics.BACKLOG_FRAMES),
                        Consumed.with(Serdes.String(), Serdes.ByteArray()))
                .process(() -> new FrameGate(secret), Named.as("gate"));
        only(Arrival.Refused.class, arrivals)
                .mapValues(Arrival.Refused::rejection)
                .to(Topics.REJECTED, Produced.with(Serdes.String(), JsonSerde.of(Rejection.class)));
        publish(only(Arrival.Refused.class, arrivals).flatMapValues(Arrival.Refused::alerts));
        KStream<String, Frame> frames = only(Arrival.Accepted.class, arrivals).mapValues(Arrival.Accepted::frame);
        publish(frames.process(new StatefulTask<>(LoadTask::new, LoadTask.STORES), Named.as("load")));
        publish(frames.process(new StatefulTask<>(SlotTask::new, SlotTask.STORES), Named.as("slots")));

        // By channel and minute.
        KStream<String, Hearing> hearings =
                frames.process(new StatefulTask<>(HearingTask::new, HearingTask.STORES), Named.as("hearings"));
        KStream<String, Verdict> verdicts = regroup("by-channel-minute", Hearing.class, hearings)
                .process(new StatefulTask<>(TransmissionTask::new, TransmissionTask.STORES), Named.as("transmissions"));
        publish(verdicts);

        // By MMSI, after thinning.
        KStream<String, Result> reports =
                frames.flatMap((key, frame) -> AisReports.of(frame)).process(Thinning::new, Named.as("thin-by-site"));
        KStream<String, Result> vessels = regroup("by-mmsi", Result.class, reports)
                .process(Thinning::new, Named.as("thin-by-vessel"))
                .flatMapValues(AisReports::withCodes);
        publish(vessels);

        // By ATIS code.
        KStream<String, CodeEvent> codeEvents = builder.stream(
                        Topics.REGISTER, Consumed.with(Serdes.String(), JsonSerde.of(RegisterRow.class)))
                .flatMapValues(CodeEvents::ofRegister)
                .merge(only(Link.class, vessels)
                        .flatMapValues(CodeEvents::ofLink)
                        .process(Thinning::new, Named.as("thin-claims")))
                .merge(verdicts.flatMapValues(CodeEvents::ofVerdict))
                .selectKey((key, event) -> event.code().digits());
        publish(regroup("by-code", CodeEvent.class, codeEvents)
                .process(new StatefulTask<>(CodeTask::new, CodeTask.STORES), Named.as("codes")));

        return builder.build();
    }

    private static <T> KStream<String, T> only(Class<T> type, KStream<String, ? super T> stream) {
        return stream.filter((key, value) -> type.isInstance(value)).mapValues(value -> type.cast(value));
    }

    private static <T> KStream<String, T> regroup(String name, Class<T> type, KStream<String, T> stream) {
        return stream.repartition(
                Repartitioned.with(Serdes.String(), JsonSerde.of(type)).withName(name));
    }

    private static void publish(KStream<String, ? extends Result> results) {
        results.map((key, result) -> KeyValue.<String, Result>pair(result.partitionKey(), result))
                .to(Topics.RESULTS, Produced.with(Serdes.String(), JsonSerde.of(Result.class)));
    }
}
