package org.rhinewatch.agent.fsk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rhinewatch.core.dsc.Framing;
import org.rhinewatch.core.dsc.Layouts;
import org.rhinewatch.core.dsc.TenUnitCode;

class LayoutSearchTest {
    private static final List<Integer> ATIS = List.of(121, 92, 44, 3, 80, 75, 127);
    private static final List<Integer> RELAY =
            List.of(116, 112, 0, 24, 49, 99, 0, 112, 24, 46, 70, 49, 50, 101, 5, 15, 10, 5, 52, 8, 30, 100, 127);
    private static final int NATURE_OF_RELAY = 14;
    private static final int NO_NATURE = 126;

    @Test
    void checkCharacterRestoresASymbolThatWasLostTwice() {
        double[][] words = clear(ATIS);
        Arrays.fill(words[Framing.dxWord(4)], 1);
        Arrays.fill(words[Framing.rxWord(4)], 1);

        assertThat(readAtis(words).map(Reading::symbols)).contains(ATIS);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 6, 8})
    void codeThatContradictsItsCheckCharacterIsNotRead(int character) {
        double[][] words = clear(ATIS);
        int sent = Framing.words(ATIS, List.of())[Framing.dxWord(character)];
        mishear(words, character, sent ^ 1, Characters.LEAST_LIKELIHOOD);

        assertThat(readAtis(words)).isEmpty();
    }

    /** Only one repair fits layout and check character here, but noise does not make a wrong symbol so plain. */
    @ParameterizedTest
    @CsvSource({"-6, true", "-8, false"})
    void symbolThatWasPlainlySentWrongIsNotRepaired(double logLikelihood, boolean read) {
        double[][] words = clear(RELAY);
        mishear(words, NATURE_OF_RELAY, NO_NATURE, Math.exp(logLikelihood));

        assertThat(Characters.of(words).readCall().map(Reading::symbols))
                .isEqualTo(read ? Optional.of(RELAY) : Optional.empty());
    }

    private static Optional<Reading> readAtis(double[][] words) {
        return LayoutSearch.read(Characters.of(words), List.of(Layouts.ATIS));
    }

    private static double[][] clear(List<Integer> symbols) {
        return Arrays.stream(Framing.words(symbols, List.of()))
                .mapToObj(symbol -> word(symbol, Characters.LEAST_LIKELIHOOD))
                .toArray(double[][]::new);
    }

    private static void mishear(double[][] words, int character, int symbol, double others) {
        words[Framing.dxWord(character)] = word(symbol, others);
        words[Framing.rxWord(character)] = word(symbol, others);
    }

    private static double[] word(int symbol, double others) {
        double[] likelihoods = new double[TenUnitCode.SYMBOLS];
        Arrays.fill(likelihoods, others);
        likelihoods[symbol] = 1;
        return likelihoods;
    }
}
