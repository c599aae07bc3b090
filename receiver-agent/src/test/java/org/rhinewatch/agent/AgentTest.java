package org.rhinewatch.agent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.rhinewatch.agent.Examples.sentence;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.kafka.clients.producer.MockProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.rhinewatch.agent.clock.MachineClock;
import org.rhinewatch.agent.input.Input;
import org.rhinewatch.agent.input.Stop;
import org.rhinewatch.agent.publish.Kafka;
import org.rhinewatch.agent.publish.MemorySpool;
import org.rhinewatch.core.block.ReceivedFrame;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.Heartbeat;
import org.rhinewatch.core.topic.Admission;
import org.rhinewatch.core.topic.FrameSeal;
import org.rhinewatch.core.topic.Keyring;
import org.rhinewatch.core.topic.Topics;

@Timeout(60)
class AgentTest {
    private final List<String> notices = new CopyOnWriteArrayList<>();
    private final Stop stop = new Stop();

    @TempDir
    private Path folder;

    @Test
    void freshFramesGoLiveAndOldOnesToTheBacklogEachSigned() throws IOException {
        writeLog("1277622400 " + sentence(211000001), Instant.now().getEpochSecond() + " " + sentence(211000002));
        MockProducer<String, byte[]> broker = broker(true);

        Agent.Outcome outcome =
                agent(broker, Duration.ofSeconds(30), "{file: ais.nmea}").run(stop);

        assertThat(outcome).isEqualTo(new Agent.Outcome(2, false));
        assertThat(broker.history())
                .extracting(ProducerRecord::topic)
                .containsExactly(Topics.BACKLOG_FRAMES, Topics.LIVE_FRAMES);
        assertThat(opened(broker)).extracting(Frame::source).containsOnly("ais.nmea");
    }

    @Test
    void agentEndsOnlyOnceKafkaHasAllAndSendsARefusedFrameAgain() throws IOException {
        writeLog(sentence(211000001));
        MockProducer<String, byte[]> broker = broker(false);
        Agent agent = agent(broker, Duration.ofSeconds(30), "{file: ais.nmea}");

        CompletableFuture<Agent.Outcome> outcome = CompletableFuture.supplyAsync(() -> agent.run(stop));

        Eventually.holds(() -> broker.errorNext(new TimeoutException()));
        Eventually.holds(() -> broker.history().size() == 2);
        assertThat(outcome).isNotDone();
        broker.completeNext();
        assertThat(outcome.join().published()).isEqualTo(1);
        assertThat(opened(broker).get(1)).isEqualTo(opened(broker).get(0));
    }

    @Test
    void siteWithOnlyFilesFailsWhenTheServerConfirmsNothing() throws IOException {
        writeLog(sentence(211000001), sentence(211000002));

        assertThatThrownBy(() -> agent(broker(false), Duration.ofSeconds(1), "{file: ais.nmea}")
                        .run(stop))
                .hasMessage("The server's Kafka at test:9092 is not reachable; 2 frames did not get through.");
    }

    @Test
    void framesFromTheFutureAreWarnedOfOnce() throws IOException {
        writeLog("9000000000 " + sentence(211000001), "9000000001 " + sentence(211000001));

        agent(broker(true), Duration.ofSeconds(30), "{file: ais.nmea}").run(stop);

        assertThat(notices).singleElement().asString().contains("dated 2255-03-14T16:00:00Z");
    }

    @Test
    void heartbeatTellsOfAReceiverThatIsDown() {
        MockProducer<String, byte[]> broker = broker(true);
        Agent agent = agent(broker, Duration.ofSeconds(30), "{name: mast, command: no-such-program, format: nmea}");

        CompletableFuture<Agent.Outcome> outcome = CompletableFuture.supplyAsync(() -> agent.run(stop));
        Eventually.holds(() -> !broker.history().isEmpty());
        stop.request();
        outcome.join();

        Heartbeat beat = (Heartbeat) opened(broker).get(0).body();
        assertThat(beat.clock()).isEqualTo(Heartbeat.Clock.DECLARED);
        assertThat(beat.receivers())
                .singleElement()
                .extracting(Heartbeat.Input::name, Heartbeat.Input::status, Heartbeat.Input::outages)
                .containsExactly("mast", Heartbeat.Status.DOWN, 1);
        assertThat(notices)
                .containsExactly(
                        "mast: the program no-such-program is not installed or cannot be run; it will be opened again.");
    }

    private void writeLog(String... lines) throws IOException {
        Files.write(folder.resolve("ais.nmea"), List.of(lines));
    }

    /** It outlives its closing, so that it can stand for each producer that the agent makes. */
    private static MockProducer<String, byte[]> broker(boolean confirmsAtOnce) {
        return new MockProducer<>(confirmsAtOnce, null, new StringSerializer(), new ByteArraySerializer()) {
            @Override
            public void close(Duration timeout) {}
        };
    }

    private Agent agent(MockProducer<String, byte[]> broker, Duration patience, String receiver) {
        MachineClock clock = new MachineClock(5);
        Input input =
                Agent.inputOf(Examples.site(folder, receiver).receivers().get(0), clock, InputStream.nullInputStream());
        return new Agent(
                Examples.KEY,
                new Kafka("test:9092", patience, () -> broker),
                new MemorySpool(),
                clock,
                List.of(input),
                notices::add);
    }

    private static List<Frame> opened(MockProducer<String, byte[]> broker) {
        return broker.history().stream()
                .flatMap(sent -> Admission.of(
                        sent.key(),
                        sent.value(),
                        sent.headers().lastHeader(FrameSeal.HEADER).value(),
                        Instant.now(),
                        Keyring.of(Examples.SECRET))
                        .accepted()
                        .stream())
                .map(ReceivedFrame::frame)
                .toList();
    }
}
