package org.rhinewatch.ingest.register;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rhinewatch.core.identity.CallSign;
import org.rhinewatch.core.identity.Eni;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.identity.RegisterRow;
import org.rhinewatch.store.register.RegisterEntry;

class RegisterCsvTest {
    private static final RegisterEntry SHIP = new RegisterEntry(
            new RegisterRow(
                    "Möwe",
                    new CallSign("DB0017"),
                    new Mmsi("211000017"),
                    null,
                    new Eni("04000017"),
                    LocalDate.of(2020, 4, 3),
                    null),
            null,
            null);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            UTF-8        | name,callsign,mmsi,eni,valid_from~Möwe,DB0017,211000017,04000017,2020-04-03
            UTF-16       | Fleet list~~Valid from;Name;Call Sign;MMSI;ENI~;;;;~3.4.2020; Möwe ;db 0017;211.000.017;4000017~
            windows-1252 | name,callsign,mmsi,eni,valid_from,atis~"Möwe",DB-0017,211000017.0,04000017,2020-04-03 00:00:00
            """)
    void fileAsAnOfficeSavesItGivesTheSameRow(String encoding, String text) {
        assertThat(RegisterCsv.read(text.replace("~", "\r\n").getBytes(Charset.forName(encoding)))
                        .entries())
                .containsExactly(SHIP);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            name,mmsi~A,211000017~~B,2.11E+08     | Row 4, column mmsi: '2.11E+08' is not an MMSI
            name,valid_to~A,03/04/2020            | Row 2, column valid_to: '03/04/2020' is not a date
            name,mmsi~A,211000017~B,211000017     | Rows 2 and 3 have the same identifiers
            name,owner~A,Sand, Gravel             | Row 2 has more cells
            name,owner~,Sand                      | Row 2 has no name
            name,owner~A,"Sand                    | Row 2: a quotation mark
            name,Name~A,B                         | the column name twice
            ship,number~A,1                       | No row is a header
            ``                                    | No row is a header
            """)
    void doubtfulFileIsRefusedWithItsPlace(String text, String message) {
        assertThatThrownBy(() -> RegisterCsv.read(text.replace('~', '\n').getBytes(UTF_8)))
                .hasMessageContaining(message);
    }

    @Test
    void unknownColumnsAreReported() {
        assertThat(RegisterCsv.read("name,tonnage\nA,900".getBytes(UTF_8)).ignoredColumns())
                .containsExactly("tonnage");
    }
}
