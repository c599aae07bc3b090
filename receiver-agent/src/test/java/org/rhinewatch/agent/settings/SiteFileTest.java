package org.rhinewatch.agent.settings;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rhinewatch.agent.Examples;
import org.rhinewatch.agent.Run;
import org.rhinewatch.agent.clock.MachineClock;
import org.rhinewatch.agent.input.Input;
import org.rhinewatch.agent.publish.Uplink;
import org.rhinewatch.agent.radio.Radios;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.testing.SharedData;

class SiteFileTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {file: a.wav, chanel: 10}                  | 2 | 'chanel' is not a key here; use baud, center
            {file: a.wav, rate: fast}                  | 2 | 'rate' is wrong: 'fast' is not a number of hertz
            {file: a.wav, rate: 1, rate: 2}            | 2 | 'rate' is given twice.
            {file: a.wav, channel: }                   | 2 | 'channel' is wrong: it has no value.
            {file: a.wav, channel: 10                  | 2 | this is not valid YAML
            {file: “a.wav”}                            | 2 | YAML does not know curly quotes
            a.wav                                      | 2 | expected 'key: value' pairs here
            {channel: 10}                              | 2 | A receiver needs exactly one of file, rtl_sdr
            {file: a.wav, udp: 7355}                   | 2 | A receiver needs exactly one of
            {file: a.wav, gain: 20}                    | 2 | 'gain' does not apply to this file receiver.
            {file: a.wav, site: bonn}                  | 2 | 'site' must be this file's own, kaub.
            {tcp: localhost}                           | 2 | 'localhost' is not an address like
            {rtl_sdr: any, rate: 500k}                 | 2 | An RTL-SDR's rate lies from
            {rtl_sdr: any, channel: [10, 2020]}        | 2 | Channels 10 and 2020 need a band of 5.2 MHz
            {command: a > b, format: nmea}             | 2 | no shell reads it
            {command: [rx], format: cs8, rate: 2M}     | 2 | IQ needs the 'center'
            {sound_card: default}                      | 2 | needs 'channel'
            {file: a.wav, channel: 10}                 | 1 | a.wav does not exist.
            """)
    void mistakeIsNamedWithItsLine(String receiver, int status, String sentence) throws IOException {
        String text = Examples.siteFileText("127.0.0.1:9092", receiver);
        Path file = Files.writeString(folder.resolve("site.yaml"), text);

        Run run = Run.of("agent", file);

        assertThat(run.err())
                .hasLineCount(1)
                .startsWith(file + ", line " + text.lines().count() + ": ")
                .contains(sentence);
        assertThat(run.status()).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            key: "             | key: "x     | line 5: key_id and key are not as the server issued them.
            :9092              | ``          | line 3: '127.0.0.1' is not an address
            site: "kaub"       | ``          | has no 'site'
            `  - `             | `\t- `      | indent with spaces, not tabs
            `  - {udp: 10110}` | ``          | has no receivers
            """)
    void damagedHeadIsNamed(String original, String damaged, String sentence) throws IOException {
        String text = Examples.siteFileText("127.0.0.1:9092", "{udp: 10110}").replace(original, damaged);

        Run run = Run.of("agent", Files.writeString(folder.resolve("site.yaml"), text));

        assertThat(run.err()).hasLineCount(1).contains(sentence);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            spool:                     | line 1: 'spool' has no value
            spool: null                | line 1: 'spool' has no value
            certificate: ~             | line 1: 'certificate' has no value
            spool: ~/spool             | line 1: only a shell knows '~'
            kafka_config: windows.conf | write each backslash in it twice
            """)
    void optionalKeyThatCannotBeMeantIsNamed(String line, String sentence) throws IOException {
        Files.writeString(folder.resolve("windows.conf"), "ssl.truststore.location=C:\\users\\trust.jks");
        String text = line + "\n" + Examples.siteFileText("127.0.0.1:9092", "{file: missing.wav}");

        Run run = Run.of("agent", Files.writeString(folder.resolve("site.yaml"), text));

        assertThat(run.err()).hasLineCount(1).contains(sentence);
        assertThat(run.status()).isEqualTo(2);
    }

    @Test
    void kafkaConfigIsReadHoweverItWasSaved() throws IOException {
        Files.writeString(folder.resolve("client.conf"), "# Köln\nsecurity.protocol=SSL\n", ISO_8859_1);
        String text = "kafka_config: client.conf\n" + Examples.siteFileText("127.0.0.1:9092", "{udp: 10110}");

        assertThat(Uplink.of(SiteFile.parse(text, folder.resolve("site.yaml"))).name())
                .contains("127.0.0.1:9092");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-05-01T08:00:00Z",
                "2026-05-01 08:00:00 UTC",
                "2026-05-01T08:00:00 UTC",
                "2026-05-01T10:00:00 +0200"
            })
    void zoneMayStandAfterASpace(String typed) {
        assertThat(Values.time(typed)).isEqualTo("2026-05-01T08:00:00Z");
    }

    @Test
    void valuesStayAsTypedAndPathsStartBesideTheFile() throws IOException {
        String text = Examples.siteFileText("a:1, [::1]:2", "rtl_sdr: 00000010\n    channels: [06, 010]");

        SiteFile site =
                SiteFile.read(Files.writeString(folder.resolve("site.yaml"), text.replace("\n", "\r\n"), UTF_16));

        Settings dongle = site.receivers().get(0);
        assertThat(site.key()).isEqualTo(Examples.KEY);
        assertThat(site.kafka()).containsExactly(new Address("a", 1), new Address("[::1]", 2));
        assertThat(dongle.get(Keys.RTL_SDR)).contains("00000010");
        assertThat(dongle.get(Keys.CHANNEL)).contains(List.of(Channel.of("6"), Channel.of("10")));
        assertThat(dongle.resolve("a.wav")).isEqualTo(folder.resolve("a.wav"));
    }

    @Test
    void receiverMayRepeatTheSiteAsDecodeNamesIt() {
        SiteFile site = Examples.site(folder, "{file: a.wav, site: kaub, channel: 10}");

        assertThat(site.receivers().get(0).get(Keys.CHANNEL)).contains(List.of(Channel.of("10")));
    }

    @Test
    void accentsSurviveACodePageAndAStrayByte() {
        byte[] stray = "Köln?".getBytes(UTF_8);
        stray[stray.length - 1] = (byte) 0xE9;

        assertThat(TextEncoding.decode("Köln".getBytes(ISO_8859_1))).isEqualTo("Köln");
        assertThat(TextEncoding.decode(stray)).startsWith("Köln");
    }

    @Test
    void manualsExamplesAreValidReceivers() throws IOException {
        String[] examples = Files.readString(SharedData.projectRoot().resolve("docs/site.md"))
                .lines()
                .filter(line -> line.strip().startsWith("- {"))
                .map(line -> line.strip().substring(2))
                .toArray(String[]::new);

        assertThat(Examples.site(folder, examples).receivers())
                .hasSizeGreaterThan(10)
                .allMatch(receiver -> Radios.open(receiver, new MachineClock(0)).pace() == Input.Pace.LIVE);
    }

    @Test
    void manualHasARowForEveryKey() throws IOException {
        String manual = Files.readString(SharedData.projectRoot().resolve("docs/site.md"));

        assertThat(Keys.ALL)
                .extracting(Key::name)
                .allMatch(name -> manual.contains(" `" + name + "` |") || manual.contains("| `" + name + "`"));
    }
}
