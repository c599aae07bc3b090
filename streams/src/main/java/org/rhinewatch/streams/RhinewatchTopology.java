package org.rhinewatch.streams;

import static org.rhinewatch.streams.code.CodeEvent.BY_CODE;
import static org.rhinewatch.streams.judging.Dispatch.BY_FINDING;
import static org.rhinewatch.streams.site.Release.BY_FRAME;
import static org.rhinewatch.streams.site.SiteEvent.BY_SITE;
import static org.rhinewatch.streams.state.Route.RESULTS;
import static org.rhinewatch.streams.vessel.VesselEvent.BY_MMSI;

import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.errors.LogAndContinueExceptionHandler;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.KStream;
import org.apache.kafka.streams.kstream.Named;
import org.apache.kafka.streams.kstream.Produced;
import org.rhinewatch.core.block.ReceivedFrame;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.identity.RegisterUpdate;
import org.rhinewatch.core.result.Rejection;
import org.rhinewatch.core.topic.Admission;
import org.rhinewatch.core.topic.KeyringSource;
import org.rhinewatch.core.topic.Topics;
import org.rhinewatch.streams.call.AcsTask;
import org.rhinewatch.streams.call.HeardCall;
import org.rhinewatch.streams.code.BlankRowTask;
import org.rhinewatch.streams.code.CodeEvent;
import org.rhinewatch.streams.code.CodeTask;
import org.rhinewatch.streams.code.RegisterEvent;
import org.rhinewatch.streams.gate.FrameGate;
import org.rhinewatch.streams.gate.RateLimit;
import org.rhinewatch.streams.judging.Dispatch;
import org.rhinewatch.streams.judging.FindingTask;
import org.rhinewatch.streams.judging.JudgingTask;
import org.rhinewatch.streams.judging.Review;
import org.rhinewatch.streams.load.LoadTask;
import org.rhinewatch.streams.partition.StrayFrames;
import org.rhinewatch.streams.rule.Hearing;
import org.rhinewatch.streams.site.HealthTask;
import org.rhinewatch.streams.site.LongRangeTask;
import org.rhinewatch.streams.site.ReachTask;
import org.rhinewatch.streams.site.ReleaseTask;
import org.rhinewatch.streams.site.SiteEvent;
import org.rhinewatch.streams.site.WitnessTask;
import org.rhinewatch.streams.slots.SlotTask;
import org.rhinewatch.streams.state.BoundedRocksDb;
import org.rhinewatch.streams.state.JsonSerde;
import org.rhinewatch.streams.state.Route;
import org.rhinewatch.streams.state.Route.Routed;
import org.rhinewatch.streams.state.StatefulTask;
import org.rhinewatch.streams.transmission.ChannelMinutes;
import org.rhinewatch.streams.transmission.HearingTask;
import org.rhinewatch.streams.transmission.LongCarrierTask;
import org.rhinewatch.streams.transmission.TransmissionTask;
import org.rhinewatch.streams.vessel.Reports;
import org.rhinewatch.streams.vessel.VesselEvent;
import org.rhinewatch.streams.vessel.VesselTask;

/** The whole pipeline but for distress, in order. Stores and repartition topics are named, so that stored state outlives a change here. */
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

    public static Topology build(KeyringSource keys, int partitions) {
        StreamsBuilder builder = new StreamsBuilder();
        Review.addReferenceTo(builder);
        KStream<String, RegisterUpdate> register = builder.stream(
                        Topics.REGISTER, Consumed.with(Serdes.String(), JsonSerde.of(RegisterUpdate.class)))
                .filter((id, update) -> update != null);

        // By site and channel, as frames arrive. Routine AIS stays in its blocks.
        KStream<String, Admission> admitted = StrayFrames.sendOn(
                        frameRecords(builder).process(() -> new FrameGate(keys::complete), Named.as("gate")),
                        keys,
                        partitions)
                .process(RateLimit::new, Named.as("rate-limit"));
        admitted.flatMapValues(admission -> admission.refused().stream()
                        .map(Admission.Refusal::rejection)
                        .toList())
                .to(Topics.REJECTED, Produced.with(Serdes.String(), JsonSerde.of(Rejection.class)));
        KStream<String, Routed<?>> slots = judge("slots", admitted, SlotTask::new);
        KStream<String, Routed<?>> reports = admitted.process(Reports::new, Named.as("reports"));
        RESULTS.publish(RESULTS.from(reports));
        KStream<String, Frame> frames = admitted.flatMapValues(admission -> admission.accepted().stream()
                .filter(received -> !received.isAis())
                .map(ReceivedFrame::frame)
                .toList());
        RESULTS.publish(frames.process(new StatefulTask<>(LoadTask::new, LoadTask.STORES), Named.as("load")));
        KStream<String, Hearing> hearings =
                frames.process(new StatefulTask<>(HearingTask::new, HearingTask.STORES), Named.as("hearings"));

        // By channel and minute; by channel; by the pair of stations.
        KStream<String, Routed<?>> transmissions = Route.byKeys(
                        "by-channel-minute", Hearing.class, ChannelMinutes::concernedWith)
                .regroup(hearings)
                .process(new StatefulTask<>(TransmissionTask::new, TransmissionTask.STORES), Named.as("transmissions"));
        KStream<String, Routed<?>> carriers = judge(
                "long-carriers",
                Route.byKey("by-channel", Hearing.class, Hearing::channel)
                        .regroup(hearings.filter((key, hearing) -> LongCarrierTask.needs(hearing))),
                LongCarrierTask::new);
        KStream<String, Routed<?>> acs = judge(
                "acs",
                Route.byKeys(
                                "by-pair",
                                HeardCall.class,
                                call -> AcsTask.pairOf(call).stream().toList())
                        .regroup(each(frames, HeardCall::of)),
                AcsTask::new);

        // By ATIS code, then by MMSI, then by site: each may pass a question on to the next.
        KStream<String, Routed<?>> codes = judge(
                "codes",
                BY_CODE.regroup(frames.flatMapValues(CodeEvent.Heard::of)
                        .merge(register.mapValues(update -> new CodeEvent.Registered(update)))
                        .merge(BY_CODE.from(reports))),
                CodeTask::new);
        KStream<String, Routed<?>> vessels = judge(
                "vessels",
                BY_MMSI.regroup(BY_MMSI.from(reports.merge(codes))
                        .merge(each(
                                register,
                                update -> Optional.ofNullable(update.row().mmsi())
                                        .map(mmsi -> new VesselEvent.Listed(mmsi, update))))),
                VesselTask::new);
        KStream<String, Dispatch> unregistered = RegisterEvent.TOGETHER
                .regroup(each(register, RegisterEvent::ofUpdate)
                        .merge(each(BY_FINDING.from(codes), dispatch -> RegisterEvent.ofDispatch(dispatch, false)))
                        .merge(each(BY_FINDING.from(vessels), dispatch -> RegisterEvent.ofDispatch(dispatch, true))))
                .process(new StatefulTask<>(BlankRowTask::new, BlankRowTask.STORES), Named.as("blank-rows"));
        KStream<String, Dispatch> dispatches = BY_FINDING
                .from(slots.merge(carriers).merge(acs).merge(codes).merge(vessels))
                .filter((key, dispatch) -> !RegisterEvent.needsCheck(dispatch));
        KStream<String, SiteEvent> siteEvents = BY_SITE.regroup(BY_SITE.from(reports.merge(transmissions))
                .merge(each(frames, SiteEvent::ofHeartbeat))
                .merge(each(dispatches, SiteEvent::ofDispatch)));
        KStream<String, Dispatch> inReach =
                siteEvents.process(new StatefulTask<>(ReachTask::new, ReachTask.STORES), Named.as("reach"));
        KStream<String, Routed<?>> sites = judge("long-range", siteEvents, LongRangeTask::new)
                .merge(judge("health", siteEvents, HealthTask::new))
                .merge(judge("witness", siteEvents, WitnessTask::new, ReachTask.CELLS.name()));

        // By finding.
        RESULTS.publish(BY_FINDING
                .regroup(dispatches
                        .filter((key, dispatch) -> dispatch.to().via() == null)
                        .merge(unregistered)
                        .merge(inReach)
                        .merge(BY_FINDING.from(sites)))
                .process(new StatefulTask<>(FindingTask::new, FindingTask.STORES), Named.as("findings")));

        // By frame: a verdict, and what its witnesses' sites say to it.
        RESULTS.publish(BY_FRAME.regroup(BY_FRAME.from(transmissions.merge(sites)))
                .process(new StatefulTask<>(ReleaseTask::new, ReleaseTask.STORES), Named.as("release")));
        return builder.build();
    }

    static KStream<String, byte[]> frameRecords(StreamsBuilder builder) {
        return builder.stream(
                List.of(Topics.LIVE_FRAMES, Topics.BACKLOG_FRAMES), Consumed.with(Serdes.String(), Serdes.ByteArray()));
    }

    /** Publishes the task's results, and gives its output for the other routes. */
    private static <T> KStream<String, Routed<?>> judge(
            String name, KStream<String, T> input, Supplier<? extends JudgingTask<T>> task, String... sharedStores) {
        KStream<String, Routed<?>> output = input.process(JudgingTask.of(task), Named.as(name), sharedStores);
        RESULTS.publish(RESULTS.from(output));
        return output;
    }

    private static <S, T> KStream<String, T> each(KStream<String, S> stream, Function<S, Optional<? extends T>> part) {
        return stream.flatMapValues(
                value -> part.apply(value).<List<T>>map(List::of).orElse(List.of()));
    }
}
