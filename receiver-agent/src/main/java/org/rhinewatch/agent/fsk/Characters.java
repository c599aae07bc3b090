package org.rhinewatch.agent.fsk;

import static org.rhinewatch.core.dsc.TenUnitCode.SYMBOLS;

import java.util.ArrayList;
import java.util.List;
import org.rhinewatch.core.dsc.Framing;

/** For each place of a call the probability of every symbol, from all copies of it. Place 0 is the format specifier. */
record Characters(List<double[]> places) {
    private static final double SURE = 0.999;
    private static final int UNSURE = -1;

    static Characters of(double[][] words) {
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

    Characters from(int place) {
        return new Characters(places.subList(Math.min(place, places.size()), places.size()));
    }

    /** The symbol in that place, or -1 where there is doubt. */
    int sureSymbol(int place) {
        int symbol = SoftWords.largest(places.get(place));
        return places.get(place)[symbol] > SURE ? symbol : UNSURE;
    }

    private static double bothCopies(double[][] words, int character, int symbol) {
        return words[Framing.dxWord(character)][symbol] * words[Framing.rxWord(character)][symbol];
    }
}
