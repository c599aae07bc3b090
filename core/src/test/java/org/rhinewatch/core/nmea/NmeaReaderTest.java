package org.rhinewatch.core.nmea;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rhinewatch.core.ais.MessageBuilder;
import org.rhinewatch.core.ais.PositionReport;
import org.rhinewatch.core.ais.VoyageData;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.nmea.NmeaReader.BadLine;
import org.rhinewatch.testing.SharedData;

class NmeaReaderTest {
    private static final String REPORT = AisSentences.write(
                    new MessageBuilder(1, PositionReport.LAYOUT, Mmsi.of(244123456)).build(), Channel.AIS1, 0)
            .get(0);
    private static final String PAYLOAD = REPORT.split(",")[5];

    private final List<LoggedMessage> messages = new ArrayList<>();
    private final List<BadLine> badLines = new ArrayList<>();

    /** In a form, ~ is the sentence, | a line end, and what stands in braces gets its checksum. */
    @ParameterizedTest
    @CsvSource(delimiter = '=', textBlock = """
            1777622400 ~                                                = 2026-05-01T08:00:00Z
            1777622400123456789 ~                                       = 2026-05-01T08:00:00.123456Z
            1777622400250;N;~                                           = 2026-05-01T08:00:00.250Z
            ~,1777622400.5                                              = 2026-05-01T08:00:00.500Z
            ~,244123456,,1777622400                                     = 2026-05-01T08:00:00Z
            2026-05-01 10:00:00+02:00,~                                 = 2026-05-01T08:00:00Z
            \\{s:kaub,c:1777622400}\\~                                  = 2026-05-01T08:00:00Z
            \\{c:1777622400125}\\|~                                     = 2026-05-01T08:00:00.125Z
            ${PGHP,1,2026,5,1,8,0,0,75,244,,,1,}|~                      = 2026-05-01T08:00:00.075Z
            ~,d-90,S2249,t075959.00,T59.975,r0012,1777622403            = 2026-05-01T07:59:59.975Z
            1777593601 ~|${ABVSI,kaub,,235959.98,2249,-90,20}           = 2026-04-30T23:59:59.980Z
            1777622400 ~|${ABVSI,kaub,,030000.5,18,-90,20}              = 2026-05-01T08:00:00Z
            ${GPRMC,080000.00,A,,,,,,,010526,,}|~                       = 2026-05-01T08:00:00Z
            ${GPZDA,235959,30,04,2026,,}|${GPGGA,000001,,,,,1}|~        = 2026-05-01T00:00:01Z
            """)
    void messageTakesTheTimeThatItsLogGives(String form, Instant time) {
        read(form);

        assertThat(badLines).isEmpty();
        assertThat(messages).singleElement().satisfies(message -> {
            assertThat(message.sentences()).containsExactly(REPORT);
            assertThat(message.refine(message.stamp()))
                    .extracting(Stamp::time, Stamp::guessed)
                    .containsExactly(time, false);
        });
    }

    @Test
    void doubtfulTimesAreNotBelieved() {
        read("\\c:1777622400*00\\~|${GPRMC,080000.00,V,,,,,,,010526,,}|~|${PGHP,1,2026,5,1,8,0,0,75}|junk|~");

        assertThat(messages).extracting(LoggedMessage::stamp).containsExactly(null, null, null);
    }

    @Test
    void timeWithoutAZoneIsAGuess() {
        read("2026-05-01 08:00:00 ~");

        assertThat(messages.get(0).stamp()).isEqualTo(Stamp.guess(Instant.parse("2026-05-01T08:00:00Z")));
    }

    @Test
    void receiversQuirksGiveTheSameBareSentence() {
        read("!{BSVDM,0,1,,A,%s,0}|!{AIVDO,1,1,,A,%1$s,}|~~".formatted(PAYLOAD));

        assertThat(messages).flatMap(LoggedMessage::sentences).containsExactly(REPORT, REPORT, REPORT, REPORT);
    }

    @Test
    void shoreReceiverGivesSlotAndLevel() {
        read("~|${ABVSI,kaub,,080000.5,18,-90,20}");

        assertThat(messages.get(0))
                .extracting(LoggedMessage::slot, LoggedMessage::levelDbm, LoggedMessage::snrDb)
                .containsExactly(18, -90.0, 20.0);
    }

    @Test
    void interleavedPartsAreJoinedByTheirGroup() {
        List<String> one = voyage(211000001, "KEHL");
        List<String> two = voyage(211000002, "ROTTERDAM WAALHAVEN");

        read("\\{g:1-2-7}\\%s|\\{g:1-2-8}\\%s|\\{g:2-2-7}\\%s|\\{g:2-2-8}\\%s"
                .formatted(one.get(0), two.get(0), one.get(1), two.get(1)));

        assertThat(messages)
                .extracting(logged -> logged.message().get(VoyageData.DESTINATION))
                .containsExactly("KEHL", "ROTTERDAM WAALHAVEN");
    }

    @Test
    void badLinesAreNamedAndTheRestGoesOn() {
        List<String> parts = voyage(211000001, "KEHL");

        read("# remark||%s|%s|~|%s|%s".formatted(REPORT.replace(",A,", ",B,"), parts.get(1), parts.get(0), "!AIVDM,1"));

        assertThat(messages).hasSize(1);
        assertThat(badLines)
                .containsExactly(
                        new BadLine(3, "the sentence's checksum is wrong"),
                        new BadLine(4, "an earlier part of this message is missing"),
                        new BadLine(7, "not an NMEA sentence with a checksum"),
                        new BadLine(6, "a later part of this message is missing"));
    }

    @Test
    void rhineLogHolds341Stations() throws IOException {
        readShared("rhine.nmea");

        assertThat(badLines).isEmpty();
        assertThat(messages.stream().map(logged -> logged.message().mmsi()).distinct())
                .hasSize(341);
    }

    @ParameterizedTest
    @CsvSource({
        "aislib-commentblocks.txt, 2013-01-02T13:43:38Z",
        "aislib-stream_example.txt, 2010-06-11T11:46:11.390Z",
        "goais-aistest.nmea, 2019-02-16T07:52:46.167726Z",
        "libais-tagblock.nmea, 2014-12-10T00:41:53Z",
        "libais-typeexamples.nmea, 2012-01-01T05:00:56.137187Z"
    })
    void everyMessageOfAStampedLogIsTimed(String log, Instant first) throws IOException {
        readShared(log);

        assertThat(messages).extracting(LoggedMessage::stamp).doesNotContainNull();
        assertThat(messages.get(0).refine(messages.get(0).stamp()).time()).isEqualTo(first);
    }

    @Test
    void realAsmSentencesKeepTheirTimeSenderAndIdentifier() throws IOException {
        read(Files.readAllLines(SharedData.file("asm/sentences.nmea")));

        assertThat(messages).hasSize(81);
        assertThat(badLines).hasSize(10).allMatch(line -> line.reason().startsWith("a later part"));
        assertThat(messages.get(0).stamp().time()).isEqualTo(Instant.ofEpochSecond(1784501838));
        assertThat(messages.get(1).channel()).isEqualTo(Channel.ASM2);
        assertThat(messages.get(0).asm().orElseThrow().mmsi()).isEqualTo(new Mmsi("500500500"));
        assertThat(messages)
                .map(logged -> logged.asm().orElseThrow().values())
                .allMatch(values -> List.of(412, 413).contains(values.get("dac")) && !values.containsKey("session"))
                .filteredOn(values -> new Mmsi("210210210").equals(values.get("destination")))
                .hasSize(4);
    }

    @Test
    void partsOfAnAsmMessageAreJoinedOnlyToTheirOwnSenders() {
        read(
                "${AIASM,,2,1,3,1,2,0,244000001,,Ii00,0}|${AIASM,,2,2,3,1,2,0,244000002,,wwww,0}|!{AIVDM,2,2,3,1,wwww,0}|${AIASM,,02,02,3,,,,,,0040,0}");

        assertThat(badLines).extracting(NmeaReader.BadLine::number).containsExactly(2L, 3L);
        assertThat(messages)
                .singleElement()
                .extracting(logged -> logged.asm().orElseThrow().data().hex())
                .isEqualTo("671000000100");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ${AIASM,,1,1,,1,2,0,,,Ii00,0}           | source
            ${AIASM,,1,1,,1,2,0,9999999999,,Ii00,0} | source
            ${AIASM,,1,1,,1,4,0,244000001,,Ii00,0}  | destination
            ${AIASM,,1,1,,1,16,0,244000001,,Ii00,0} | message type
            ${AIASM,,1,1,,1,2,0,244000001}          | eleven fields
            """)
    void faultInAnAsmSentenceIsNamed(String line, String reason) {
        read(line);

        assertThat(messages).isEmpty();
        assertThat(badLines).singleElement().asString().contains(reason);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\\{s:r0036,c:1418172113}\\~", "~,d-109,S2105,r0036,1325394060", "~|${AIVSI,r0036,,,,,}"})
    void feedsOwnStationIsKept(String lines) {
        read(lines);

        assertThat(messages).extracting(LoggedMessage::station).containsExactly("r0036");
    }

    private static List<String> voyage(int mmsi, String destination) {
        MessageBuilder voyage = new MessageBuilder(5, VoyageData.LAYOUT, Mmsi.of(mmsi));
        return AisSentences.write(
                voyage.put(VoyageData.DESTINATION, destination).build(), Channel.AIS1, 3);
    }

    private void read(String form) {
        String signed = Pattern.compile("\\{(.*?)}")
                .matcher(form)
                .replaceAll(found -> "$1*%02X".formatted(Sentence.checksum(found.group(1))));
        read(List.of(signed.replace("~", REPORT).split("\\|")));
    }

    private void readShared(String log) throws IOException {
        read(Files.readAllLines(SharedData.file("nmea/" + log), ISO_8859_1));
    }

    private void read(List<String> lines) {
        NmeaReader reader = new NmeaReader(messages::add, badLines::add);
        lines.forEach(reader::accept);
        reader.finish();
    }
}
