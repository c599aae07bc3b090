package org.rhinewatch.agent.radio;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rhinewatch.agent.Eventually;
import org.rhinewatch.agent.Examples;
import org.rhinewatch.testing.SharedData;

@Timeout(60)
class DongleTest {
    private static final String BAND = "generated/busy-band.cu8";
    private static final String CODE_ON_10 = "9269242550";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ppm: 0                       | 156737500 | 2400000 | 57
            channel: 10                  | 156512500 | 1200000 | 1
            channel: [10, 70]            | 156512500 | 1200000 | 2
            channel: [1, 28]             | 156737500 | 2400000 | 2
            channel: [2018, 2020, 2022]  | 161612500 | 1200000 | 3
            """)
    void tuningIsChosenOffEveryChannelsCentre(String setting, long centerHz, double rateHz, int channels) {
        DongleTuning chosen = DongleTuning.choose(Examples.site(folder, "{rtl_sdr: any, " + setting + "}")
                .receivers()
                .get(0));

        assertThat(chosen.tuning().centerHz()).isEqualTo(centerHz);
        assertThat(chosen.rateHz()).isEqualTo(rateHz);
        assertThat(chosen.tuning().channels()).hasSize(channels);
    }

    @Test
    void serialThatLooksLikeAnIndexStillFindsItsDongle() throws IOException {
        writeRtlSdr("cat '" + SharedData.file(BAND) + "'; exec sleep 60");

        try (Listening dongle = new Listening(folder, "{rtl_sdr: 00000001, program: ./rtl_sdr, ppm: -3}")) {
            assertThat(dongle.channelOf(CODE_ON_10)).isEqualTo("10");
        }

        assertThat(folder.resolve("calls")).hasContent("-d 0 -f 156737500 -s 2400000 -g 29.7 -p -3 -b 245760 -");
    }

    @Test
    void dongleWhoseSerialOnlyEndsAlikeIsNotTaken() throws IOException {
        writeRtlSdr("exit 1");

        try (Listening dongle = new Listening(folder, "{rtl_sdr: '0001', program: ./rtl_sdr}")) {
            assertThat(dongle.firstNotice())
                    .contains("no RTL-SDR has the serial number '0001'; plugged in are [00000001, SHORE]");
        }
    }

    @Test
    void dongleThatFallsSilentIsEndedAndOpenedAgain() throws IOException {
        writeRtlSdr("echo $$ >> pids; head -c 100000 /dev/zero; exec sleep 60");

        try (Listening dongle = new Listening(folder, "{rtl_sdr: SHORE, program: ./rtl_sdr, channel: 10}")) {
            Eventually.holds(() -> dongle.notices.size() >= 2);
            assertThat(dongle.notices)
                    .startsWith(
                            "rtl_sdr SHORE: nothing came for 5 s; it will be opened again.",
                            "rtl_sdr SHORE is receiving again.");
        }

        assertThat(Files.readAllLines(folder.resolve("pids")))
                .hasSizeGreaterThan(1)
                .allMatch(pid -> ProcessHandle.of(Long.parseLong(pid)).isEmpty());
    }

    @Test
    void rtlTcpIsTunedAndReadAfterAConnectionThatBroke() throws IOException {
        byte[] band = Files.readAllBytes(SharedData.file(BAND));
        try (ServerSocket server = Listening.server();
                Listening dongle =
                        new Listening(folder, "{rtl_tcp: " + server.getLocalPort() + ", gain: 40.2, ppm: -3}")) {
            server.accept().close();
            try (Socket client = server.accept()) {
                client.getOutputStream().write("RTL0\0\0\0\5\0\0\0\35".getBytes(US_ASCII));
                DataInputStream in = new DataInputStream(client.getInputStream());
                List<String> commands = new ArrayList<>();
                while (commands.size() < 5) {
                    commands.add(in.readByte() + "=" + in.readInt());
                }
                client.getOutputStream().write(new byte[2_400_000]);
                client.getOutputStream().write(band);

                assertThat(commands).containsExactly("2=2400000", "5=-3", "1=156737500", "3=1", "4=402");
                assertThat(dongle.channelOf(CODE_ON_10)).isEqualTo("10");
                assertThat(dongle.firstNotice()).contains("does not greet as rtl_tcp does");
            }
        }
    }

    @Test
    void commandIsGivenItsTuningAndItsLastWordsAreReported() throws IOException {
        Files.write(folder.resolve("band.cu8"), Examples.iq());
        Listening.script(folder.resolve("rx"), "cat band.cu8; echo \"$@\" >&2; exit 3");
        String receiver =
                "{command: [./rx, '{center_mhz}', '{rate}', '$HOME'], format: cu8, rate: 192k, center: 156.5M}";

        try (Listening radio = new Listening(folder, receiver)) {
            assertThat(radio.channelOf(Examples.IQ_CODE)).isEqualTo("10");
            assertThat(radio.firstNotice()).contains("./rx ended with status 3 (156.500000 192000 $HOME)");
        }
    }

    /** Lists its dongles as the real program does. */
    private void writeRtlSdr(String streaming) throws IOException {
        Listening.script(folder.resolve("rtl_sdr"), """
                printf 'Found 2 device(s):\\n  0:  Realtek, RTL2838UHIDIR, SN: 00000001\\n' >&2
                printf '  1:  RTLSDRBlog, Blog V4, SN: SHORE\\n\\n' >&2
                case $2 in 0 | 1) ;; *) echo 'No matching devices found.' >&2; exit 1 ;; esac
                echo "$@" >> calls
                """ + streaming);
    }
}
