package org.rhinewatch.streams;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import java.util.function.Supplier;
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
import org.rhinewatch.core.identity.RegisterUpdate;
import org.rhinewatch.core.result.Link;
import org.rhinewatch.core.result.Rejection;
import org.rhinewatch.core.result.Result;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.core.topic.Keyring;
import org.rhinewatch.core.topic.Topics;
import org.rhinewatch.core.topic.WrongDate;
import org.rhinewatch.streams.call.AcsTask;
import org.rhinewatch.streams.call.HeardCall;
import org.rhinewatch.streams.code.CodeEvent;
import org.rhinewatch.streams.code.CodeTask;
import org.rhinewatch.streams.gate.Arrival;
import org.rhinewatch.streams.gate.FrameGate;
import org.rhinewatch.streams.gate.LiveFirst;
import org.rhinewatch.streams.judging.Dispatch;
import org.rhinewatch.streams.judging.FindingTask;
import org.rhinewatch.streams.judging.JudgingTask;
import org.rhinewatch.streams.judging.Review;
import org.rhinewatch.streams.load.LoadTask;
import org.rhinewatch.streams.rule.Hearing;
import org.rhinewatch.streams.site.HealthTask;
import org.rhinewatch.streams.site.LongRangeTask;
import org.rhinewatch.streams.site.ReachTask;
import org.rhinewatch.streams.site.Release;
import org.rhinewatch.streams.site.ReleaseTask;
import org.rhinewatch.streams.site.SiteEvent;
import org.rhinewatch.streams.site.WitnessTask;
import org.rhinewatch.streams.slots.SlotTask;
import org.rhinewatch.streams.state.BoundedRocksDb;
import org.rhinewatch.streams.state.JsonSerde;
import org.rhinewatch.streams.state.StatefulTask;
import org.rhinewatch.streams.transmission.ChannelMinutes;
import org.rhinewatch.streams.transmission.HearingTask;
import org.rhinewatch.streams.transmission.LongCarrierTask;
import org.rhinewatch.streams.transmission.TransmissionTask;
import org.rhinewatch.streams.vessel.Reports;
import org.rhinewatch.streams.vessel.Thinning;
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

    public static Topology build(Supplier<Keyring> keys) {
        StreamsBuilder builder = new StreamsBuilder();
        Review.addReferenceTo(builder);
        KStream<String, RegisterUpdate> register = builder.stream(
                        Topics.REGISTER, Consumed.with(Serdes.String(), JsonSerde.of(RegisterUpdate.class)))
                .filter((id, update) -> update != null);

        // By site and channel, as frames arrive.
        KStream<String, Arrival> arrivals =
                frameRecords(builder).process(() -> FrameGate.withRateLimit(keys), Named.as("gate"));
        KStream<String, Arrival.Refused> refused = only(Arrival.Refused.class, arrivals);
        refused.mapValues(Arrival.Refused::rejection)
                .to(Topics.REJECTED, Produced.with(Serdes.String(), JsonSerde.of(Rejection.class)));
        KStream<String, Frame> frames = only(Arrival.Accepted.class, arrivals).mapValues(Arrival.Accepted::frame);
        publish(frames.process(new StatefulTask<>(LoadTask::new, LoadTask.STORES), Named.as("load")));
        KStream<String, Object> slots = judge("slots", frames, SlotTask::new);
        KStream<String, Hearing> hearings =
                frames.process(new StatefulTask<>(HearingTask::new, HearingTask.STORES), Named.as("hearings"));
        KStream<String, Object> reports = frames.flatMapValues(Reports::of)
                .merge(refused.flatMapValues(RhinewatchTopology::clockFault))
                .process(Thinning::new, Named.as("thin"));
        publish(reports);

        // By channel and minute; by channel; by the pair of stations.
        KStream<String, Object> transmissions = regroup(
                        "by-channel-minute", Hearing.class, hearings, ChannelMinutes::concernedWith)
                .process(new StatefulTask<>(TransmissionTask::new, TransmissionTask.STORES), Named.as("transmissions"));
        KStream<String, Object> carriers = judge(
                "long-carriers",
                regroup(
                        "by-channel",
                        Hearing.class,
                        hearings,
                        hearing -> LongCarrierTask.needs(hearing) ? key(hearing.channel()) : List.of()),
                LongCarrierTask::new);

        KStream<String, Object> acs = judge(
                "acs",
                regroup(
                        "by-pair",
                        HeardCall.class,
                        each(frames, HeardCall::of),
                        call -> AcsTask.pairOf(call).stream().toList()),
                AcsTask::new);

        // By ATIS code, then by MMSI, then by site: each may pass a question on to the next.
        KStream<String, CodeEvent> codeEvents = frames.flatMapValues(CodeEvent.Heard::of)
                .merge(register.mapValues(update -> new CodeEvent.Registered(update)))
                .merge(only(Link.class, reports)
                        .flatMapValues(CodeEvent.Claimed::of)
                        .process(Thinning::new, Named.as("thin-claims")));
        KStream<String, Object> codes =
                judge("codes", regroup("by-code", CodeEvent.class, codeEvents, CodeEvent::keys), CodeTask::new);
        KStream<String, VesselEvent> vesselEvents = only(VesselEvent.class, reports.merge(codes))
                .merge(each(
                        register,
                        update -> Optional.ofNullable(update.row().mmsi())
                                .map(mmsi -> new VesselEvent.Listed(mmsi, update))));
        KStream<String, Object> vessels = judge(
                "vessels",
                regroup("by-mmsi", VesselEvent.class, vesselEvents, event -> key(event.mmsi())),
                VesselTask::new);
        KStream<String, Dispatch> dispatches = only(
                Dispatch.class, slots.merge(carriers).merge(acs).merge(codes).merge(vessels));
        KStream<String, SiteEvent> siteEvents = regroup(
                "by-site",
                SiteEvent.class,
                only(SiteEvent.class, reports.merge(transmissions))
                        .merge(each(frames, SiteEvent::ofHeartbeat))
                        .merge(each(dispatches, SiteEvent::ofDispatch)),
                event -> key(event.site()));
        KStream<String, Object> sites = siteEvents
                .process(new StatefulTask<>(ReachTask::new, ReachTask.STORES), Named.as("reach"))
                .merge(judge("long-range", siteEvents, LongRangeTask::new))
                .merge(judge("health", siteEvents, HealthTask::new));

        KStream<String, Object> witnesses =
                siteEvents.process(JudgingTask.of(WitnessTask::new), Named.as("witness"), ReachTask.CELLS.name());
        publish(witnesses);

        // By finding.
        KStream<String, Dispatch> shares = dispatches
                .filter((key, dispatch) -> dispatch.to().via() == null)
                .merge(only(Dispatch.class, sites.merge(witnesses)));
        publish(regroup(
                        "by-finding",
                        Dispatch.class,
                        shares,
                        dispatch -> key(dispatch.to().findingId()))
                .process(new StatefulTask<>(FindingTask::new, FindingTask.STORES), Named.as("findings")));

        // By frame: a verdict, and what its witnesses' sites say to it.
        publish(regroup(
                        "by-frame",
                        Release.class,
                        only(Release.class, transmissions.merge(witnesses)),
                        part -> key(part.leader()))
                .process(new StatefulTask<>(ReleaseTask::new, ReleaseTask.STORES), Named.as("release")));
        return builder.build();
    }

    static KStream<String, byte[]> frameRecords(StreamsBuilder builder) {
        return builder.stream(
                List.of(Topics.LIVE_FRAMES, Topics.BACKLOG_FRAMES),
                Consumed.with(Serdes.String(), Serdes.ByteArray()).withTimestampExtractor(new LiveFirst()));
    }

    private static List<Object> clockFault(Arrival.Refused refused) {
        Arrival.Misdated misdated = refused.misdated();
        if (misdated == null) {
            return List.of();
        }
        SiteId site = misdated.frame().site();
        Instant hour = refused.rejection().time().truncatedTo(ChronoUnit.HOURS);
        return List.of(
                misdated.fault() == WrongDate.AHEAD
                        ? new SiteEvent.Ahead(site, hour)
                        : new SiteEvent.NeverSet(site, hour));
    }

    /** Publishes the task's results, and gives all its output for what else that holds. */
    private static <T> KStream<String, Object> judge(
            String name, KStream<String, T> input, Supplier<? extends JudgingTask<T>> task) {
        KStream<String, Object> output = input.process(JudgingTask.of(task), Named.as(name));
        publish(output);
        return output;
    }

    private static <T> KStream<String, T> only(Class<T> type, KStream<String, ?> stream) {
        return stream.filter((key, value) -> type.isInstance(value)).mapValues(value -> type.cast(value));
    }

    private static <S, T> KStream<String, T> each(KStream<String, S> stream, Function<S, Optional<? extends T>> part) {
        return stream.flatMapValues(
                value -> part.apply(value).<List<T>>map(List::of).orElse(List.of()));
    }

    private static List<String> key(Object value) {
        return List.of(value.toString());
    }

    /** Sends a copy under each of its keys. */
    private static <T> KStream<String, T> regroup(
            String name, Class<T> type, KStream<String, T> stream, Function<T, List<String>> keys) {
        return stream.flatMap((old, value) -> keys.apply(value).stream()
                        .map(key -> KeyValue.pair(key, value))
                        .toList())
                .repartition(
                        Repartitioned.with(Serdes.String(), JsonSerde.of(type)).withName(name));
    }

    private static void publish(KStream<String, ?> output) {
        only(Result.class, output)
                .selectKey((key, result) -> result.partitionKey())
                .to(Topics.RESULTS, Produced.with(Serdes.String(), JsonSerde.of(Result.class)));
    }
}
