package org.rhinewatch.benchmarks;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.rhinewatch.agent.clock.MachineClock;
import org.rhinewatch.agent.hf.Watch;
import org.rhinewatch.agent.input.Inputs;
import org.rhinewatch.agent.input.Outlet;
import org.rhinewatch.agent.input.Stop;
import org.rhinewatch.agent.input.Threads;
import org.rhinewatch.agent.radio.Radios;
import org.rhinewatch.agent.settings.Keys;
import org.rhinewatch.agent.settings.Settings;
import org.rhinewatch.core.channel.HfBand;
import org.rhinewatch.core.frame.Dsc;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.Occupancy;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.simulator.signal.Airwaves;
import org.rhinewatch.simulator.signal.HfKeyer;
import org.rhinewatch.simulator.signal.Waveform;

/** A stand-in for {@code rigctld} and its receiver, on loopback and in real time. Only 8376.5 kHz holds a call. */
@Timeout(60)
class ScanTest {
    private static final int BLOCKS_A_SECOND = 50;
    private static final int BLOCK = HfPath.RATE_HZ / BLOCKS_A_SECOND;

    private final SplittableRandom random = new SplittableRandom(2);
    private final List<Integer> call = HfPath.call(random);
    private final ServerSocket rig = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    private final ServerSocket speaker = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    private final List<String> commands = new CopyOnWriteArrayList<>();
    private final List<Frame> frames = new CopyOnWriteArrayList<>();
    private final List<String> notices = new CopyOnWriteArrayList<>();
    private final Stop stop = new Stop();
    private volatile String dial = "";

    ScanTest() throws IOException {}

    @AfterEach
    void close() throws IOException {
        stop.request();
        rig.close();
        speaker.close();
    }

    @Test
    void scanStopsForACallAndCountsOnlyItsVisitsAsObserved() {
        Threads.start("rig", () -> obey("0", "RPRT 0"));
        Threads.start("speaker", this::play);

        listenUntil(() -> frames.stream().anyMatch(frame -> frame.body() instanceof Dsc));

        assertThat(frames)
                .filteredOn(frame -> frame.body() instanceof Dsc)
                .singleElement()
                .satisfies(frame -> {
                    assertThat(((Dsc) frame.body()).symbols()).isEqualTo(call);
                    assertThat(frame.reception().frequencyHz()).isEqualTo(HfPath.FREQUENCY_HZ);
                });
        assertThat(commands.stream().filter(command -> command.startsWith("F")).distinct())
                .containsExactly("F 2172800", "F 4175800", "F 6266300", "F 8374800", "F 12518300", "F 16693300");
        assertThat(commands).contains("M USB 0");
        Stream.of(HfBand.values())
                .filter(band -> band != HfBand.MHZ_8)
                .forEach(band -> assertThat(observedS(band)).isBetween(0.1, 2.0));
        assertThat(observedS(HfBand.MHZ_8)).isBetween(6.0, 11.0);
    }

    @Test
    void rigThatRefusesIsAnOutage() {
        Threads.start("rig", () -> obey("1", "RPRT -1"));

        listenUntil(() -> !notices.isEmpty());

        assertThat(notices.get(0)).contains("rigctld at ", "'F currVFO 2172800' was answered with 'RPRT -1'");
        assertThat(frames).isEmpty();
    }

    @Test
    void noiseKeepsTheScanForLessThanAQuarterOfASecond() {
        Airwaves band = HfPath.band(HfPath.RATE_HZ, 1);
        Watch watch = new Watch(HfPath.RATE_HZ);

        for (int visit = 0; visit < 600; visit++) {
            stayS(watch, band);
        }

        assertThat(band.seconds() / 600).isBetween(0.16, 0.25);
    }

    @Test
    void dotsKeepTheScanUntilTheirCallHasEnded() {
        Watch watch = new Watch(HfPath.RATE_HZ);
        for (int i = 0; i < 20; i++) {
            double lateS = random.nextDouble(1.6);
            Waveform sent = HfKeyer.STANDARD.send(HfPath.call(random), List.of());
            Airwaves band =
                    HfPath.band(HfPath.RATE_HZ, i).add(HfPath.emission(-lateS, random.nextDouble(-200, 200), 10, sent));

            assertThat(stayS(watch, band) + lateS - sent.seconds()).isBetween(0.0, 0.8);
        }
    }

    private static double stayS(Watch watch, Airwaves band) {
        double fromS = band.seconds();
        watch.restart();
        boolean done = false;
        while (!done) {
            done = watch.isDoneAfter(HfPath.audio(band, BLOCK), BLOCK);
        }
        return band.seconds() - fromS;
    }

    private double observedS(HfBand band) {
        return frames.stream()
                .filter(frame -> frame.reception().frequencyHz() == band.acsHz())
                .mapToDouble(frame -> frame.body() instanceof Occupancy visit ? visit.observedS() : 0)
                .sum();
    }

    private void listenUntil(BooleanSupplier done) {
        Settings settings = Settings.ofCommandLine()
                .put(Keys.TCP, List.of("127.0.0.1:" + speaker.getLocalPort()))
                .put(Keys.RIGCTLD, List.of("127.0.0.1:" + rig.getLocalPort()))
                .put(Keys.RATE, List.of("8k"))
                .put(Keys.SETTLE_MS, List.of("20"));
        Inputs running = new Inputs(
                List.of(Radios.open(settings, new MachineClock(0))),
                any -> new Outlet(new SiteId("coast"), frames::add, notices::add),
                stop);
        for (int turn = 0; turn < 300 && !done.getAsBoolean(); turn++) {
            stop.pause(Duration.ofMillis(100));
        }
        stop.request();
        assertThat(running.await(Duration.ofSeconds(10))).isTrue();
    }

    private void obey(String vfoMode, String answer) {
        try (Socket client = rig.accept();
                BufferedReader in = new BufferedReader(new InputStreamReader(client.getInputStream(), US_ASCII))) {
            for (String command = in.readLine(); command != null; command = in.readLine()) {
                commands.add(command);
                dial = command.startsWith("F") ? command : dial;
                client.getOutputStream()
                        .write(((command.equals("\\chk_vfo") ? vfoMode : answer) + "\n").getBytes(US_ASCII));
            }
        } catch (IOException ended) {
            commands.add(ended.toString());
        }
    }

    private void play() {
        Airwaves busy = HfPath.band(HfPath.RATE_HZ, 1)
                .add(HfPath.emission(1.8, 30, 15, HfKeyer.STANDARD.send(call, List.of())));
        Airwaves idle = HfPath.band(HfPath.RATE_HZ, 2);
        try (Socket client = speaker.accept()) {
            client.setTcpNoDelay(true);
            long startNanos = System.nanoTime();
            while (!stop.isRequested()) {
                float[] withCall = HfPath.audio(busy, BLOCK);
                float[] without = HfPath.audio(idle, BLOCK);
                stop.pause(Duration.ofNanos(startNanos + (long) (1e9 * busy.seconds()) - System.nanoTime()));
                ByteBuffer bytes = ByteBuffer.allocate(2 * BLOCK).order(ByteOrder.LITTLE_ENDIAN);
                for (float sample : dial.equals("F 8374800") ? withCall : without) {
                    bytes.putShort((short) (sample * Short.MAX_VALUE));
                }
                client.getOutputStream().write(bytes.array());
            }
        } catch (IOException ended) {
            commands.add(ended.toString());
        }
    }
}
