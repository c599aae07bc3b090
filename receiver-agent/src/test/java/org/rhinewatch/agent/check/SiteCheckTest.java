package org.rhinewatch.agent.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.common.errors.TimeoutException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rhinewatch.agent.Examples;
import org.rhinewatch.agent.clock.MachineClock;
import org.rhinewatch.agent.input.Stop;
import org.rhinewatch.agent.input.Vitals;
import org.rhinewatch.agent.publish.Kafka;
import org.rhinewatch.agent.receiver.Receiver;
import org.rhinewatch.agent.receiver.ReceiverHealth;
import org.rhinewatch.agent.settings.SiteFile;
import org.rhinewatch.core.channel.Channel;

class SiteCheckTest {
    @TempDir
    private Path folder;

    @Test
    void eachFaultOfASiteGetsItsLine() throws IOException {
        byte[] square = new byte[2 * 3 * 8000];
        for (int at = 0; at < square.length; at += 2) {
            square[at + 1] = (byte) (at % 16 < 8 ? 0x7F : 0x80);
        }
        Files.write(folder.resolve("loud"), square);
        Files.write(folder.resolve("mute"), new byte[square.length]);
        Files.writeString(folder.resolve("ais"), Examples.sentence(211000001) + "\n");
        String audio = "{name: %s, command: [sh, -c, 'cat %1$s; exec sleep 60'], format: s16, rate: 8000, channel: 10}";
        SiteFile site = Examples.site(
                folder,
                audio.formatted("loud"),
                audio.formatted("mute"),
                "{name: ais, command: [sh, -c, 'cat ais; exec sleep 60'], format: nmea}",
                "{name: gone, command: no-such-program, format: nmea}",
                "{file: missing.wav}");
        Kafka away = new Kafka("test:9092", Duration.ZERO, () -> {
            throw new TimeoutException();
        });
        List<String> report = new ArrayList<>();

        boolean sound = new SiteCheck(site, away, new MachineClock(5), report::add)
                .run(Duration.ofSeconds(4), InputStream.nullInputStream(), new Stop());

        assertThat(sound).isFalse();
        assertThat(String.join("\n", report))
                .contains("RTL-SDR dongles: ", "Sound cards: ", "Serial ports: ", "missing.wav does not exist.")
                .containsPattern("WRONG  loud, channel 10: [\\d.]+ % of the samples clip")
                .contains(
                        "WRONG  mute, channel 10: no signal",
                        "OK     ais: 1 AIS message, 0 bad lines.",
                        "WRONG  gone: the program no-such-program is not installed",
                        "OK     The site file vouches for the clock",
                        "WRONG  The server's Kafka at test:9092 is not reachable.");
    }

    @Test
    void carriersThatAppearHighCallForALowerCorrection() {
        assertThat(judgeDongle(new ReceiverHealth(-30.0, 0, -50.0, 3130.0, null), 0))
                .containsExactly(
                        "OK     dongle, channel 10: level up to -30 dBFS, no clipping.",
                        "WRONG  dongle, channel 10: the frequency error is +3130 Hz; set 'ppm: -15'.");
    }

    @Test
    void noCorrectionIsAdvisedWhileTheChannelsAreInDoubt() {
        assertThat(judgeDongle(new ReceiverHealth(-30.0, 0, -50.0, -9350.0, 15650.0), 0)
                        .get(1))
                .startsWith("WRONG  dongle, channel 10: the frequency error is either -9350 or +15650 Hz")
                .doesNotContain("ppm");
    }

    @Test
    void deafDongleAndWrongRateAreNamed() {
        assertThat(judgeDongle(new ReceiverHealth(-45.0, 0, -65.0, null, null), -50))
                .anyMatch(line -> line.contains("samples come at 50 % of the stated rate"))
                .anyMatch(line -> line.contains("no signal, not even noise"));
    }

    private List<String> judgeDongle(ReceiverHealth health, double rateErrorPercent) {
        Vitals vitals = new Vitals("dongle");
        vitals.watch(List.of(new Reporting(List.of(Channel.of("10")), health)));
        vitals.receiving();
        vitals.timing(20, rateErrorPercent);
        Hearings hearings = new Hearings(
                vitals,
                Examples.site(folder, "{rtl_sdr: any, ppm: 5}").receivers().get(0));
        return hearings.judge().stream().map(Verdict::toString).toList();
    }

    private record Reporting(List<Channel> channels, ReceiverHealth health) implements Receiver {
        @Override
        public void accept(float[] samples, int count) {}

        @Override
        public void lose(long samples) {}

        @Override
        public void finish() {}
    }
}
