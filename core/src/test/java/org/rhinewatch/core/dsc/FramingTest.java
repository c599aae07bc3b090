package org.rhinewatch.core.dsc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FramingTest {
    @ParameterizedTest
    @CsvSource({"0, BBBBBBBYYY", "1, YBBBBBBYYB", "104, BBBYBYYYBB", "125, YBYYYYYBBY", "127, YYYYYYYBBB"})
    void wordCountsItsZerosMostSignificantBitFirst(int symbol, String sent) {
        int word = TenUnitCode.word(symbol);

        assertThat(IntStream.range(0, 10).mapToObj(bit -> (word >> bit & 1) == 1 ? "Y" : "B"))
                .containsExactly(sent.split(""));
    }

    @Test
    void atisSequenceIsThatOfFigure2() {
        assertThat(Framing.words(List.of(121, 92, 44, 3, 80, 75, 127), List.of()))
                .containsExactly(
                        125, 111, 125, 110, 125, 109, 125, 108, 125, 107, 125, 106, 121, 105, 121, 104, 92, 121, 44,
                        121, 3, 92, 80, 44, 75, 3, 127, 80, 110, 75, 127, 127, 127, 110);
    }
}
