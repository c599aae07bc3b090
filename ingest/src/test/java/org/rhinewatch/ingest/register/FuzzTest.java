package org.rhinewatch.ingest.register;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.rhinewatch.store.register.NumberedEntry;
import org.rhinewatch.testing.Mutations;

/** A damaged register is refused in words, or gives rows that differ from each other. */
public class FuzzTest {
    public static void register(byte[] input) {
        try {
            assertThat(RegisterFile.read(input, null, null).entries())
                    .extracting(NumberedEntry::id)
                    .doesNotHaveDuplicates();
        } catch (Refusal refusal) {
            assertThat(refusal.getMessage()).isNotBlank();
        }
    }

    @Test
    void damagedRegister() throws IOException {
        String text =
                "Liste\nName;Rufzeichen;MMSI;ATIS;ENI;gültig ab\n\"Möwe\";DB 0017;211.000.017;9211020017;4000017;3. April 2020\nAlk;;2,11000018E+8;;;43924\n";
        ByteArrayOutputStream xlsx = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(xlsx, "Test", null)) {
            Worksheet sheet = book.newWorksheet("Fleet");
            sheet.value(0, 0, "mmsi");
            sheet.value(1, 0, 211_000_017);
        }
        Mutations.check(
                "register",
                2_000,
                FuzzTest::register,
                List.of(
                        text.getBytes(UTF_8),
                        text.getBytes(java.nio.charset.StandardCharsets.UTF_16),
                        xlsx.toByteArray()));
    }
}
