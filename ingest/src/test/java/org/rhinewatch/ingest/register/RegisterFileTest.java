package org.rhinewatch.ingest.register;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rhinewatch.core.identity.CallSign;
import org.rhinewatch.core.identity.Eni;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.identity.RegisterRow;
import org.rhinewatch.core.language.Phrasebook;
import org.rhinewatch.store.register.NumberedEntry;
import org.rhinewatch.store.register.RegisterEntry;

class RegisterFileTest {
    private static final LocalDate THIRD_OF_APRIL = LocalDate.of(2020, 4, 3);
    private static final RegisterEntry SHIP = new RegisterEntry(
            new RegisterRow(
                    "Möwe",
                    new CallSign("DB0017"),
                    new Mmsi("211000017"),
                    null,
                    new Eni("04000017"),
                    THIRD_OF_APRIL,
                    null),
            null,
            null);

    private static List<RegisterEntry> read(byte[] file) {
        return RegisterFile.read(file, null, null).entries().stream()
                .map(NumberedEntry::entry)
                .toList();
    }

    private static List<RegisterEntry> read(String lines) {
        return read(lines.replace('~', '\n').getBytes(UTF_8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            UTF-8        | name,callsign,mmsi,eni,valid_from~Möwe,DB0017,211000017,04000017,2020-04-03
            UTF-16       | Fleet list~~Valid from;Name;Call Sign;MMSI;ENI~;;;;~3.4.2020; Möwe ;db 0017;211.000.017;4000017~
            UTF-16LE     | SCHIFFSNAME\\tRUFZEICHEN\\tMMSI-Nr.\\tENI-Nummer\\tGueltig ab\\tGültig bis~Möwe\\tDB0017\\t211 000 017\\t4.000.017\\t03.04.20\\tunbefristet
            windows-1252 | name,callsign,mmsi,eni,valid_from,atis~"Möwe",DB–0017,211000017.0,04000017,2020-04-03 00:00:00
            windows-1252 | Schip~Eigenaar;RWS~~Scheepsnaam;Roepnaam;MMSI-nummer;ENI;Geldig vanaf~Möwe;DB0017;2,11000017E+08;="04000017";03-04-2020
            UTF-8        | sep=;~Nom du bateau;Indicatif d’appel;N° MMSI;Numéro ENI;Valable à partir du;Code ATIS~Möwe;DB0017;211000017;'04000017;03/04/2020;-
            UTF-8        | "Fleet" of 2020, all~Naam / Nom,Call,MMSI (9 digits),ENI,From,ATIS~Möwe,DB0017,"211,000,017",04000017,43924,n/a~Total,,,,,9211020017
            """)
    void fileAsAnOfficeSavesItGivesTheSameRow(String encoding, String text) {
        assertThat(read(text.replace("~", "\r\n").replace("\\t", "\t").getBytes(Charset.forName(encoding))))
                .containsExactly(SHIP);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2020/4/3",
                "20200403",
                "2020-04-03T00:00:00+02:00",
                "03.04.2020 00:00",
                "3. April 2020",
                "3 avr. 2020",
                "03-apr-20",
                "Friday, April 3rd, 2020",
                "vrijdag 3 april 2020",
                "03/04/2020~B;31/12/2020",
                "4/3/2020 12:00:00 AM~B;12/31/2020"
            })
    void dateIsReadInEverySpellingThatIsSure(String date) {
        assertThat(read("name;valid_from~A;" + date).get(0).row().validFrom()).isEqualTo(THIRD_OF_APRIL);
    }

    @Test
    void datesOutrankTheHeadersLanguageAndTheClerkOutranksBoth() {
        String file = "Name;Gültig ab\nA;4/3/2020\nB;12/31/2020";
        assertThat(read(file).get(0).row().validFrom()).isEqualTo(THIRD_OF_APRIL);
        assertThat(RegisterFile.read(file.getBytes(UTF_8), null, DateOrder.DAY_FIRST)
                        .entries()
                        .get(0)
                        .entry()
                        .row()
                        .validFrom())
                .isEqualTo(LocalDate.of(2020, 3, 4));
    }

    @Test
    void lostLeadingZerosComeBack() {
        assertThat(read("mmsi,eni~2111240,180987").get(0).row())
                .extracting(RegisterRow::mmsi, RegisterRow::eni)
                .containsExactly(new Mmsi("002111240"), new Eni("00180987"));
    }

    @Test
    void addressIsPutTogetherFromItsParts() {
        assertThat(read("Schiff;PLZ;Ort;Straße;Hausnr.~A;01067;Dresden;Am Hafen;3a"))
                .map(RegisterEntry::address)
                .containsExactly("Am Hafen 3a, 01067 Dresden");
    }

    @Test
    void shipsThatShareOnlyADefaultAreTwoRows() {
        assertThat(read("name,mmsi,eni~A,111111111,00000000~B,111111111,00000000~Total,211000017,"))
                .hasSize(3);
    }

    @Test
    void sumThatLooksLikeAnIdentifierIsNoShip() throws IOException {
        assertThat(read("name,mmsi,eni,tonnes~A,211000017,04000017,90000~B,244000021,02000021,80000"
                        + "~Total,455000038,6000038,170000"))
                .extracting(entry -> entry.row().name())
                .containsExactly("A", "B");
        assertThat(read(workbook(book -> {
                    Worksheet sheet = addShip(book, "Fleet");
                    sheet.value(6, 1, "Summe");
                    sheet.value(6, 3, 211_000_017);
                })))
                .containsExactly(SHIP);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            name,mmsi~A,211000017~~B,2.11E+08            | Row 4, column mmsi: '2.11E+08' has lost its last digits
            name;MMSI-Nr~A;211000000                     | Row 2, column mmsi ('MMSI-Nr'): '211000000' has lost
            name,mmsi~A,21100017                         | Row 2, column mmsi: '21100017' is not an MMSI
            name,atis~A,9.21102E+09~B,#REF!              | Row 3, column atis: '#REF!' is a spreadsheet's error
            name,eni~A,O4000017                          | Row 2, column eni: 'O4000017' is not an ENI
            name,valid_to~A,03/04/2020                   | Row 2, column valid_to: '03/04/2020' is ambiguous
            naam,tot~A,03/04/2020~B,13/1/2020~C,1/13/2020| Row 2, column valid_to ('tot'): '03/04/2020' is ambiguous
            name,valid_to~A,31.12.99                     | may be 1999 or 2099
            name,valid_to~A,20-04-03                     | is not a date
            name,valid_to~A,2020                         | is not a date
            name,valid_to~A,30.02.2020                   | is not a date
            name,valid_to~A,3 jui 2020                   | is not a date
            name,from,to~A,2021-01-01,2020-01-01         | is before valid_from
            name,mmsi~A,211000017~B,211000017            | Rows 2 and 3 have the same identifiers
            name,owner~A,Sand, Gravel                    | Row 2 has more cells
            name,owner~,Sand                             | Row 2 has no name
            name,owner~A,"Sand                           | Row 2: a quotation mark
            name,owner~A,"Sand~B,"Gravel"~C,Salt         | Row 2: a quotation mark
            Schiffsname,Name~A,B                         | the column name twice
            hull,number~A,1                              | No row is a header
            ``                                           | No row is a header
            """)
    void doubtfulFileIsRefusedWithItsPlace(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message)
                .matches(
                        refusal ->
                                Phrasebook.translate(refusal.getMessage(), "nl").isPresent(),
                        "in the phrasebook");
    }

    @Test
    void unknownColumnsAreReported() {
        assertThat(RegisterFile.read("name,Name (owner),Ship ID\nA,B,9".getBytes(UTF_8), null, null)
                        .ignoredColumns())
                .containsExactly("Name (owner)", "Ship ID");
    }

    private static byte[] workbook(Consumer<Workbook> filling) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Test", null)) {
            filling.accept(book);
        }
        return bytes.toByteArray();
    }

    private static Worksheet addShip(Workbook book, String title) {
        Worksheet sheet = book.newWorksheet(title);
        sheet.value(0, 1, "Schiffsregister");
        List<String> headings = List.of("Name", "Rufzeichen", "MMSI", "ENI", "Gültig ab");
        headings.forEach(heading -> sheet.value(2, 1 + headings.indexOf(heading), heading));
        sheet.value(5, 1, "Möwe");
        sheet.inlineString(5, 2, "DB 0017");
        sheet.value(5, 3, 2.11000017e8);
        sheet.style(5, 3).format("0.00E+00").set();
        sheet.value(5, 4, 4_000_017);
        sheet.value(5, 5, THIRD_OF_APRIL);
        return sheet;
    }

    @Test
    void workbookGivesTheSameRowWhateverItsCellsShow() throws IOException {
        assertThat(read(workbook(book -> {
                    book.newWorksheet("Notes").value(0, 0, "MMSI");
                    addShip(book, "Fleet");
                })))
                .containsExactly(SHIP);
    }

    @Test
    void ofTwoRegistersInOneWorkbookTheClerkChooses() throws IOException {
        byte[] file = workbook(book -> List.of("Old", "New").forEach(title -> addShip(book, title)));
        assertThatThrownBy(() -> read(file)).hasMessageContaining("[Old, New]");
        assertThat(RegisterFile.read(file, "new", null).entries())
                .map(NumberedEntry::number)
                .containsExactly(6L);
    }

    @Test
    void smallWorkbookThatUnpacksHugelyIsRefused() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            for (int megabyte = 0; megabyte < 65; megabyte++) {
                zip.write(new byte[1 << 20]);
            }
        }
        assertThatThrownBy(() -> read(bytes.toByteArray())).hasMessageContaining("more than 64 MB of text");
    }

    @Test
    void damagedFileIsReadOrRefusedButCrashesNothing() throws IOException {
        Random random = new Random(1);
        byte[] csv = "name;mmsi;from\n\"Möwe\";2,11000017E+08;3 avr. 2020\nB;211.000.018;13/04/20".getBytes(UTF_8);
        int refused = 0;
        for (byte[] whole : List.of(csv, workbook(book -> addShip(book, "Fleet")))) {
            for (int trial = 0; trial < 300; trial++) {
                byte[] file = Arrays.copyOf(whole, trial % 4 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
                file[random.nextInt(file.length)] = (byte) random.nextInt();
                try {
                    read(file);
                } catch (Refusal e) {
                    refused++;
                }
            }
        }
        assertThat(refused).isPositive();
    }
}
