package org.rhinewatch.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.TopologyTestDriver;
import org.apache.kafka.streams.test.TestRecord;
import org.rhinewatch.core.frame.Body;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.Reception;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.language.Phrasebook;
import org.rhinewatch.core.result.AcsSession;
import org.rhinewatch.core.result.AcsSessions;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.result.Result;
import org.rhinewatch.core.rule.RuleBook;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.core.topic.FrameSeal;
import org.rhinewatch.core.topic.Keyring;
import org.rhinewatch.core.topic.KeyringSource;
import org.rhinewatch.core.topic.SigningSecret;
import org.rhinewatch.core.topic.Topics;
import org.rhinewatch.simulator.river.Station;
import org.rhinewatch.streams.DistressTopology;
import org.rhinewatch.streams.RhinewatchTopology;

/** The real topology without a broker, with the demo's sites declared. */
final class Judge implements AutoCloseable {
    private static final Instant NOW = Instant.parse("2026-06-01T00:00:00Z");
    private static final SigningSecret SECRET = new SigningSecret("test");

    private final TopologyTestDriver driver;
    private final TopologyTestDriver distress;
    private final Map<String, Result> standing = new TreeMap<>();

    Judge() {
        Properties settings = RhinewatchTopology.settings();
        Path memory = Path.of("/dev/shm");
        Path folder = Files.isWritable(memory) ? memory : Path.of(System.getProperty("java.io.tmpdir"));
        settings.put(
                StreamsConfig.STATE_DIR_CONFIG,
                folder.resolve("rhinewatch-stations-" + System.getProperty("user.name"))
                        .toString());
        driver = new TopologyTestDriver(
                RhinewatchTopology.build(KeyringSource.of(Keyring.of(SECRET)), 1), settings, NOW);
        distress = new TopologyTestDriver(DistressTopology.build(KeyringSource.of(Keyring.of(SECRET))), settings, NOW);
        Station.ON_THE_RIVER.forEach(this::declare);
        declare(Station.COAST);
    }

    void hear(SiteId site, Reception reception, Body body) {
        FrameSeal.Sealed sealed = FrameSeal.seal(Frame.of(site, null, reception, body, 0), SECRET.keyOf(site, "1"));
        RecordHeaders headers = new RecordHeaders();
        headers.add(FrameSeal.HEADER, sealed.signature());
        send(Topics.LIVE_FRAMES, new TestRecord<>(sealed.key(), sealed.value(), headers, NOW));
    }

    /** The last result under each key, once the time-outs have passed. */
    <T extends Result> List<T> standing(Class<T> type) {
        for (int i = 0; i < 3; i++) {
            driver.advanceWallClockTime(Duration.ofSeconds(5));
            distress.advanceWallClockTime(Duration.ofSeconds(5));
        }
        Map.of(Topics.RESULTS, driver, Topics.INCIDENTS, distress).entrySet().stream()
                .flatMap(output -> output
                        .getValue()
                        .createOutputTopic(output.getKey(), new StringDeserializer(), new ByteArrayDeserializer())
                        .readValuesToList()
                        .stream())
                .forEach(json -> {
                    Result result = Json.read(json, Result.class);
                    standing.put(result.key(), result);
                });
        return standing.values().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    List<Finding> findings() {
        List<Finding> all = standing(Finding.class);
        Stream<String> ofSessions = standing(AcsSessions.class).stream()
                .flatMap(day -> day.sessions().stream())
                .flatMap(session -> Stream.concat(
                        session.remarks().stream(), session.calls().stream().map(AcsSession.Call::sentence)));
        assertThat(Stream.concat(all.stream().map(Finding::summary), ofSessions))
                .as("The pages can translate it")
                .allMatch(sentence -> Phrasebook.translate(sentence, "de").isPresent());
        return all.stream()
                .filter(finding -> finding.kind() != Finding.Kind.REMARK)
                .toList();
    }

    void follow(RuleBook book) {
        send(Topics.RULES, new TestRecord<>("book", Json.bytes(book), NOW));
    }

    private void declare(Station station) {
        Site site = new Site(
                station.id(),
                station.name(),
                station.position().lat(),
                station.position().lon(),
                station.zone(),
                Site.DEFAULT_RANGE_KM,
                true);
        send(Topics.SITES, new TestRecord<>(site.id().text(), Json.bytes(site), NOW));
        driver.advanceWallClockTime(Duration.ofSeconds(1));
    }

    private void send(String topic, TestRecord<String, byte[]> record) {
        for (TopologyTestDriver reader : List.of(driver, distress)) {
            reader.createInputTopic(topic, new StringSerializer(), new ByteArraySerializer())
                    .pipeInput(record);
        }
    }

    @Override
    public void close() {
        driver.close();
        distress.close();
    }
}
