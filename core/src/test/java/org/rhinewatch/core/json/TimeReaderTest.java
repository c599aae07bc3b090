package org.rhinewatch.core.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimeReaderTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-05-01T08:00:00Z",
                "2026-12-31T23:59:59.5Z",
                "2024-02-29T00:00:07.012345678Z",
                "2016-12-31T23:59:60Z",
                "2026-05-01T24:00:00Z",
                "2026-05-01T10:00:00.25+02:00"
            })
    void timeIsReadAsTheStandardLibraryReadsIt(String text) {
        assertThat(read(text)).isEqualTo(Instant.parse(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "Z",
                "2026-02-30T08:00:00Z",
                "2026-05-01T25:00:00Z",
                "2026-05-01T08:00:00.1234567890Z",
                "2026-05-01T08:00:00"
            })
    void whatIsNoTimeIsRefused(String text) {
        assertThatIllegalArgumentException().isThrownBy(() -> read(text)).withMessageContaining("is not a time");
    }

    private static Instant read(String text) {
        return Json.read(Json.text(text).getBytes(UTF_8), Instant.class);
    }
}
