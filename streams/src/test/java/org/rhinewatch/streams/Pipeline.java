package org.rhinewatch.streams;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.TopologyTestDriver;
import org.apache.kafka.streams.test.TestRecord;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.ais.MessageBuilder;
import org.rhinewatch.core.ais.PositionReport;
import org.rhinewatch.core.ais.VoyageData;
import org.rhinewatch.core.block.ReceivedFrame;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.FrameJson;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.identity.RegisterRow;
import org.rhinewatch.core.identity.RegisterUpdate;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.language.Phrasebook;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.result.Incident;
import org.rhinewatch.core.result.LoggedTransmission;
import org.rhinewatch.core.result.Result;
import org.rhinewatch.core.result.Verdict;
import org.rhinewatch.core.result.Withdrawal;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.rule.RuleBook;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.core.site.Zone;
import org.rhinewatch.core.topic.FrameRecords;
import org.rhinewatch.core.topic.FrameSeal;
import org.rhinewatch.core.topic.Keyring;
import org.rhinewatch.core.topic.KeyringSource;
import org.rhinewatch.core.topic.SigningSecret;
import org.rhinewatch.core.topic.Topics;
import org.rhinewatch.streams.state.JsonSerde;
import org.rhinewatch.testing.FrameText;

/** The real topology without a broker. It folds the results as the store does: the last one under a key stands. */
final class Pipeline implements AutoCloseable {
    static final Site KAUB = site("kaub", 50.085, 7.765, Zone.INLAND);
    static final Site BINGEN = site("bingen", 49.970, 7.900, Zone.INLAND);
    static final Site BASEL = site("basel", 47.560, 7.590, Zone.INLAND);
    static final Instant NOW = Instant.parse("2026-06-01T00:00:00Z");

    private static final SigningSecret SECRET = new SigningSecret("test");

    private final TopologyTestDriver driver;
    private final TopologyTestDriver distress;
    private final List<Result> results = new ArrayList<>();

    Pipeline(Site... sites) {
        Properties settings = RhinewatchTopology.settings();
        // The driver flushes every store after every record, which a memory file system makes bearable.
        Path memory = Path.of("/dev/shm");
        Path folder = Files.isWritable(memory) ? memory : Path.of(System.getProperty("java.io.tmpdir"));
        settings.put(
                StreamsConfig.STATE_DIR_CONFIG,
                folder.resolve("rhinewatch-test-" + System.getProperty("user.name"))
                        .toString());

        driver = new TopologyTestDriver(
                RhinewatchTopology.build(KeyringSource.of(Keyring.of(SECRET)), 1), settings, NOW);
        distress = new TopologyTestDriver(DistressTopology.build(KeyringSource.of(Keyring.of(SECRET))), settings, NOW);
        List.of(sites).forEach(this::declare);
    }

    static Site site(String id, double lat, double lon, Zone zone) {
        return new Site(new SiteId(id), id, lat, lon, zone, Site.DEFAULT_RANGE_KM, false);
    }

    static FrameText voyageData(String site, double startS, String mmsi, String callSign) {
        AisMessage message = new MessageBuilder(5, VoyageData.LAYOUT, new Mmsi(mmsi))
                .put(VoyageData.CALLSIGN, callSign)
                .build();
        return FrameText.ais(
                site, startS, mmsi, 5, Ais.of(message, Channel.AIS1).nmea());
    }

    static FrameText position(String site, double startS, String mmsi, double lat) {
        AisMessage message = new MessageBuilder(1, PositionReport.LAYOUT, new Mmsi(mmsi))
                .put(PositionReport.MOTION.fix().lat(), lat)
                .put(PositionReport.MOTION.fix().lon(), 7.7)
                .build();
        return FrameText.ais(
                site, startS, mmsi, 1, Ais.of(message, Channel.AIS1).nmea());
    }

    void declare(Site site) {
        send(Topics.SITES, new TestRecord<>(site.id().text(), Json.bytes(site), NOW));
        waitFor(Duration.ofSeconds(1));
    }

    void register(RegisterRow row) {
        send(Topics.REGISTER, new TestRecord<>(row.id(), Json.bytes(new RegisterUpdate(row, false)), NOW));
    }

    void unregister(RegisterRow row) {
        send(Topics.REGISTER, new TestRecord<>(row.id(), Json.bytes(new RegisterUpdate(row, true)), NOW));
    }

    Pipeline under(RuleBook book) {
        send(Topics.RULES, new TestRecord<>("book", Json.bytes(book), NOW));
        waitFor(Duration.ofSeconds(1));
        return this;
    }

    Pipeline set(Rule rule, String scope, String name, String value) {
        return under(RuleBook.STANDARD.with(new RuleBook.Choice(rule, scope, name, value)));
    }

    Pipeline hear(FrameText... frames) {
        List.of(frames).forEach(frame -> hear(frame, Topics.LIVE_FRAMES));
        return this;
    }

    void hear(FrameText text, String topic) {
        hear(List.of(FrameJson.read(text.toString())), topic);
    }

    /** Routine AIS goes in blocks, as from an agent. */
    void hear(List<Frame> frames, String topic) {
        FrameRecords.of(frames.stream().map(ReceivedFrame::of).toList(), site -> SECRET.keyOf(site, "1"), NOW)
                .forEach(record -> send(topic, record.sealed()));
    }

    void send(String topic, FrameSeal.Sealed sealed) {
        send(
                topic,
                new TestRecord<>(
                        sealed.key(),
                        sealed.value(),
                        new RecordHeaders().add(FrameSeal.HEADER, sealed.signature()),
                        NOW));
    }

    void send(String topic, TestRecord<String, byte[]> record) {
        for (TopologyTestDriver reader : topic.equals(Topics.REGISTER) ? List.of(driver) : List.of(driver, distress)) {
            reader.createInputTopic(topic, new StringSerializer(), new ByteArraySerializer())
                    .pipeInput(record);
        }
    }

    void waitFor(Duration time) {
        driver.advanceWallClockTime(time);
        distress.advanceWallClockTime(time);
    }

    <T extends Result> List<T> all(Class<T> type) {
        // A question may pass from task to task, each of which works in rounds.
        for (int hop = 0; hop < 6; hop++) {
            waitFor(Duration.ofSeconds(2));
        }
        List<Result> news = new ArrayList<>(read(Topics.RESULTS, Result.class));
        news.addAll(read(Topics.INCIDENTS, Result.class));
        assertThat(news.stream().flatMap(Pipeline::sentencesOf).distinct())
                .as("The pages can translate it")
                .allMatch(sentence -> Phrasebook.translate(sentence, "de").isPresent());
        results.addAll(news);
        return results.stream().filter(type::isInstance).map(type::cast).toList();
    }

    private static Stream<String> sentencesOf(Result result) {
        if (result instanceof Verdict verdict) {
            return Stream.of(
                            verdict.findings().stream().map(Finding::summary),
                            verdict.silences().stream()
                                    .map(silence -> silence.reason().sentenceIn(Locale.ENGLISH)),
                            Stream.ofNullable(verdict.transmission()).flatMap(logged -> logged.calls().stream()))
                    .flatMap(sentences -> sentences);
        }
        if (result instanceof Finding finding) {
            return Stream.concat(
                    Stream.of(finding.summary()),
                    Stream.ofNullable(finding.incident())
                            .flatMap(incident -> incident.calls().stream())
                            .map(Incident.Call::sentence));
        }
        return result instanceof Withdrawal withdrawal
                ? Stream.of(withdrawal.reason().sentenceIn(Locale.ENGLISH))
                : Stream.empty();
    }

    <T extends Result> List<T> standing(Class<T> type) {
        Map<String, Result> last = new TreeMap<>();
        all(Result.class).forEach(result -> last.put(result.key(), result));
        return last.values().stream().filter(type::isInstance).map(type::cast).toList();
    }

    List<Finding> findings() {
        return standing(Result.class).stream()
                .flatMap(result -> result instanceof Verdict verdict
                        ? verdict.findings().stream()
                        : result instanceof Finding finding ? Stream.of(finding) : Stream.empty())
                .toList();
    }

    List<Finding> findings(Rule rule) {
        return findings().stream()
                .filter(finding -> finding.rule().equals(rule.toString()))
                .toList();
    }

    /** Each as its rule, kind and detail. */
    List<String> raised() {
        return findings().stream()
                .map(finding ->
                        finding.rule() + " " + finding.kind().name().toLowerCase(Locale.ROOT) + " " + finding.detail())
                .sorted()
                .toList();
    }

    List<LoggedTransmission> transmissions() {
        return standing(Verdict.class).stream()
                .map(Verdict::transmission)
                .filter(Objects::nonNull)
                .toList();
    }

    <T> List<T> read(String topic, Class<T> type) {
        return (topic.equals(Topics.INCIDENTS) ? distress : driver)
                .createOutputTopic(
                        topic, new StringDeserializer(), JsonSerde.of(type).deserializer())
                .readValuesToList();
    }

    @Override
    public void close() {
        driver.close();
        distress.close();
    }
}
