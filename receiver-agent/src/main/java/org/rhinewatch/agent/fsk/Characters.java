package org.rhinewatch.agent.fsk;

import static org.rhinewatch.core.dsc.TenUnitCode.SYMBOLS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rhinewatch.core.dsc.Coded;
import org.rhinewatch.core.dsc.Ending;
import org.rhinewatch.core.dsc.Framing;
import org.rhinewatch.core.dsc.Layouts;

/** For each place of a call the probability of every symbol, from all copies of it. Place 0 is the format specifier. */
public record Characters(List<double[]> places) {
    /** A click can make a word say anything, so no single word rules a symbol out by more than e^-12. */
    public static final double LEAST_LIKELIHOOD = Math.exp(-12);

    private static final double SURE = 0.999;
    private static final int UNSURE = -1;

    /** @param words for each word from the first of the phasing, the likelihood of every symbol */
    public static Characters of(double[][] words) {
        List<double[]> places = new ArrayList<>();
        for (int character = 1; Framing.rxWord(character) < words.length; character++) {
            double[] place = new double[SYMBOLS];
            double total = 0;
            for (int symbol = 0; symbol < SYMBOLS; symbol++) {
                place[symbol] =
                        bothCopies(words, character, symbol) * (character == 1 ? bothCopies(words, 0, symbol) : 1);
                total += place[symbol];
            }
            for (int symbol = 0; symbol < SYMBOLS; symbol++) {
                place[symbol] /= total;
            }
            places.add(place);
        }
        return new Characters(places);
    }

    /** Empty unless the call has a known layout and is beyond doubt. */
    public Optional<Reading> readCall() {
        return LayoutSearch.read(this, Layouts.CALLS);
    }

    /** Empty where there is none, or it cannot be read. */
    public List<Integer> expansionAfter(Reading call) {
        return LayoutSearch.read(from(call.symbols().size() + 1 + Framing.FILL_CHARACTERS), Layouts.EXPANSIONS)
                .map(Reading::symbols)
                .orElse(List.of());
    }

    /** A call of any layout up to its end of sequence, where every symbol is sure and the check character agrees. */
    public Optional<List<Integer>> checkedSymbols() {
        List<Integer> symbols = new ArrayList<>();
        for (int place = 0; place + 1 < places.size() && sureSymbol(place) != UNSURE; place++) {
            symbols.add(sureSymbol(place));
            if (Coded.find(Ending.class, symbols.get(place)).isPresent()
                    && sureSymbol(place + 1) == Framing.checkCharacter(symbols)) {
                return Optional.of(List.copyOf(symbols));
            }
        }
        return Optional.empty();
    }

    /** The symbols of a burst of so many words, without its check character, and with -1 for each that is in doubt. */
    public List<Integer> sureSymbols(int wordCount) {
        return IntStream.range(0, places.size())
                .takeWhile(place -> Modem.wordsOf(place + 1) <= wordCount)
                .mapToObj(this::sureSymbol)
                .toList();
    }

    private Characters from(int place) {
        return new Characters(places.subList(Math.min(place, places.size()), places.size()));
    }

    /** The symbol in that place, or -1 where there is doubt. */
    public int sureSymbol(int place) {
        int symbol = SoftWords.largest(places.get(place));
        return places.get(place)[symbol] > SURE ? symbol : UNSURE;
    }

    private static double bothCopies(double[][] words, int character, int symbol) {
        return words[Framing.dxWord(character)][symbol] * words[Framing.rxWord(character)][symbol];
    }
}
