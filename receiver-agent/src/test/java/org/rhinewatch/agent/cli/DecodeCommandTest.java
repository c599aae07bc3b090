package org.rhinewatch.agent.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rhinewatch.agent.AgentMain;
import org.rhinewatch.agent.Examples;
import org.rhinewatch.agent.Run;

class DecodeCommandTest {
    @TempDir
    private Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        Files.write(folder.resolve("empty.wav"), new byte[0]);
        Files.write(folder.resolve("odd.cs16"), new byte[1001]);
        Files.write(folder.resolve("quiet.s16"), new byte[1000]);
        Files.write(folder.resolve("unknown.bin"), new byte[1000]);
        Files.writeString(folder.resolve("song.wav"), "ID3 and so on");
        Files.writeString(folder.resolve("notes.nmea"), "nothing here\n");
        Files.write(folder.resolve("ais.nmea"), List.of("1777622400 " + Examples.sentence(244123456)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            @ais.nmea --chanel 10                          | 2 | There is no option --chanel; did you mean --channel?
            @ais.nmea --rate                               | 2 | Missing required parameter for option '--rate'
            @ais.nmea --rate 1,5                           | 2 | --rate is wrong: '1,5' is not a number of hertz
            @ais.nmea --channel 99                         | 2 | '99' is not a VHF channel
            @ais.nmea --start 2026-05-01T08:00:00          | 2 | is not a time with its zone
            @ais.nmea --format mp3                         | 2 | 'mp3' is not one of wav, sigmf
            @ais.nmea --site a/b                           | 2 | 'a/b' is not a site id
            --channel 10                                   | 2 | Missing required parameter: 'FILE'
            @unknown.bin                                   | 2 | is neither WAV nor NMEA; name its --format.
            @quiet.s16 --channel 10                        | 2 | does not state its rate; give --rate.
            @quiet.s16 --rate 8k                           | 2 | needs --channel for audio, or --center for IQ.
            @quiet.s16 --rate 8k --channel 10 --channel 13 | 2 | is audio, which has one --channel
            @quiet.s16 --rate 8k --frequency 2187.5        | 2 | write kilohertz like 8414.5k.
            @odd.cs16 --rate 48k                           | 2 | give its centre frequency with --center.
            @odd.cs16 --rate 48k --center 156.5            | 2 | centre and rate are in Hz
            @odd.cs16 --rate 48k --center 156.5M           | 1 | odd.cs16 is cut off in the middle of a sample
            @missing.wav                                   | 1 | missing.wav does not exist.
            @empty.wav                                     | 1 | empty.wav is empty.
            @song.wav                                      | 1 | song.wav is not a WAV file.
            @notes.nmea                                    | 1 | holds no AIS, ASM or DSC message (line 1: not an NMEA sentence
            @                                              | 1 | is a folder
            -                                              | 1 | Standard input is empty.
            """)
    void mistakeGetsOneSentence(String arguments, int status, String sentence) {
        Stream<String> words = Stream.of(("decode " + arguments).split(" "));

        Run run = Run.of(words.map(word -> word.replace("@", folder + "/")).toArray());

        assertThat(run.err()).hasLineCount(1).contains(sentence);
        assertThat(run.status()).isEqualTo(status);
    }

    @Test
    void badFileDoesNotKeepTheNextFromBeingRead() {
        Run run = Run.of("decode", folder.resolve("gone\u001b[2J"), folder.resolve("ais.nmea"), "--site", "kaub");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).endsWith("gone?[2J does not exist.\n");
        assertThat(run.frames())
                .singleElement()
                .matches(frame -> frame.site().text().equals("kaub"));
    }

    @Test
    void tableIsForPeople() {
        assertThat(Run.of("decode", folder.resolve("ais.nmea"), "--output", "table")
                        .out())
                .isEqualTo("""
                TIME (UTC, ~ guessed)     CHANNEL  SNR dB  TYPE          CONTENT
                2026-05-01 08:00:00.000   AIS1          -  ais           244123456 message 1
                """);
    }

    @Test
    void progressIsShownOnlyToAWatcherAndWipedAtTheEnd() throws IOException {
        String line = Examples.sentence(244123456);
        Path log = Files.write(folder.resolve("slow.nmea"), List.of("1777622400 " + line, "1777622401 " + line));
        StringWriter err = new StringWriter();
        Terminal watched = new Terminal(
                InputStream.nullInputStream(), new PrintWriter(new StringWriter()), new PrintWriter(err), true);

        AgentMain.run(watched, "decode", log.toString(), "--realtime");

        assertThat(err.toString()).containsPattern("slow.nmea: \\d+ %, 1 frame").endsWith("\r\u001b[K");
        assertThat(Run.withInput(line.getBytes(US_ASCII), "decode", "-").err()).isEmpty();
    }
}
