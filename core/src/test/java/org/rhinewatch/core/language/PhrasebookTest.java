package org.rhinewatch.core.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rhinewatch.core.DataFile;
import org.rhinewatch.core.dsc.Nature;
import org.rhinewatch.core.dsc.Reason;
import org.rhinewatch.core.dsc.Telecommand;
import org.rhinewatch.core.json.Json;

class PhrasebookTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            en | Anything at all. | Anything at all.
            de | Her AIS puts her 3.2 km from St. Goar. | Laut AIS war das Schiff 3,2 km von St. Goar entfernt.
            nl | It was also heard at kaub, bingen. The doubt has gone. | Ook gehoord in kaub, bingen. De twijfel is weg.
            fr | By the frames and settings now known: The AIS of 211000001 sends no name. The AIS of 211000001 sends no ENI. | D'après les trames et réglages désormais connus : L'AIS de 211000001 n'émet pas de nom. L'AIS de 211000001 n'émet pas d'ENI.
            de | The AIS of 211000001 sends the name "FIRE. $1 {2}", where the register has "fire". | Das AIS von 211000001 sendet den Namen „FIRE. $1 {2}“; im Register steht „fire“.
            de | Distress alert from 002111240 (sinking) at 51°51'N 5°52'E, 08:00 UTC. | Notalarm von 002111240 (sinkend) bei 51°51'N 5°52'E, 08:00 UTC.
            nl | Routine call from 244000001 to all ships: J3E telephony on 4146.5 kHz / HF channel 421. | Routineoproep van 244000001 aan alle schepen: J3E-telefonie op 4146,5 kHz / HF-kanaal 421.
            de | 002449990 accepts the ACS call of 245998111: ARQ telex on 4203.5 kHz. | 002449990 nimmt den ACS-Anruf von 245998111 an: ARQ-Telex auf 4203,5 kHz.
            de | 002449990 cannot comply with the call of 245998100 (busy). | 002449990 kann dem Anruf von 245998100 nicht entsprechen (besetzt).
            fr | Row 2, column mmsi ('MMSI-Nr.'): '12' is not an MMSI (nine digits). And 3 more. | Ligne 2, colonne mmsi ('MMSI-Nr.') : « 12 » n'est pas un MMSI (neuf chiffres). Et 3 autres.
            """)
    void namesAndIdentifiersStayAsTheyAre(String language, String english, String translated) {
        assertThat(Phrasebook.translate(english, language)).contains(translated);
    }

    @Test
    void halfKnownSentenceIsNotTranslated() {
        assertThat(Phrasebook.translate("Speech on channel 10 ended without ATIS, but who knows.", "de"))
                .isEmpty();
        assertThat(Phrasebook.translate("", "de")).isEmpty();
    }

    @Test
    void textThatCanBeCutInVeryManyWaysIsGivenUp() {
        assertThat(Phrasebook.translate("fire on ".repeat(600) + "board.", "de"))
                .isEmpty();
    }

    @Test
    void everyWordOfACallIsKnown() {
        assertThat(Stream.of(
                                Stream.of(Nature.values()).map(Nature::words),
                                Stream.of(Reason.values()).map(Reason::words),
                                Stream.of(Telecommand.values()).map(Telecommand::words))
                        .flatMap(words -> words))
                .allMatch(words -> Phrasebook.translate(words, "fr").isPresent());
    }

    @Test
    void everyLanguageHasEveryGap() {
        for (Locale language : List.of(Locale.GERMAN, Locale.forLanguageTag("nl"), Locale.FRENCH)) {
            assertThat(Phrase.ALL).allSatisfy(phrase -> {
                String version = Phrase.bundle(language).getString(phrase.key());
                assertThat(version.split("\\{", -1))
                        .as(phrase.key())
                        .hasSize(phrase.gaps().size() + 1);
                IntStream.rangeClosed(1, phrase.gaps().size())
                        .forEach(gap -> assertThat(version).contains("{" + gap + "}"));
            });
            assertThat(DataFile.lines(Phrase.class, "messages_" + language + ".properties"))
                    .hasSameSizeAs(Phrase.ALL);
        }
    }

    @Test
    void messageKeepsItsValuesWhateverTheyHold() {
        Message message = Message.of("receiver-of-site-is-down", "A\" of site x is down. The doubt has gone", "kaub")
                .within("but", Message.of("sender-was-not-seen-to-switch-off"));

        Message read = Json.read(Json.bytes(message), Message.class);

        assertThat(read).isEqualTo(message);
        assertThat(read.in(Locale.GERMAN)).contains("A\" of site x is down. The doubt has gone", ", aber ");
    }

    @Test
    void sentenceOfAnEarlierReleaseIsReadAsItsMessageOrElseKeptAsItIs() {
        assertThat(Json.read(Json.bytes("Speech on channel 10 ended without ATIS."), Message.class))
                .isEqualTo(Message.of("speech-on-channel-ended-without-atis", 10));
        assertThat(Json.read(Json.bytes("Who knows."), Message.class).sentenceIn(Locale.FRENCH))
                .isEqualTo("Who knows.");
    }
}
