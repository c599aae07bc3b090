package org.rhinewatch.agent.fsk;

import static org.rhinewatch.core.dsc.TenUnitCode.SYMBOLS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.rhinewatch.core.dsc.Framing;
import org.rhinewatch.core.dsc.Layout;
import org.rhinewatch.core.dsc.SymbolSet;

/**
 * Finds the likeliest sequence that fits a layout and its check character, and weighs it against all others that do.
 * The check character is a parity, so the sum over all sequences is a product of Walsh transforms.
 */
final class LayoutSearch {
    /** A wrong identity is worse than none. */
    private static final double MOST_DOUBT = 1e-5;

    /** The odds that what follows a phasing is none of the layouts. */
    private static final double NO_LAYOUT = 0.01;

    /** Noise does not make the truth this much less likely than its rival; a faulty transmitter does. */
    private static final double BOLDEST_REPAIR = Math.exp(-15);

    /** Layouts that cannot reach this share of the doubt that is allowed are not summed. */
    private static final double NEGLIGIBLE = 1e-3 * MOST_DOUBT * NO_LAYOUT;

    private final List<double[]> places;

    private LayoutSearch(Characters characters) {
        places = characters.places();
    }

    static Optional<Reading> read(Characters characters, List<Layout> layouts) {
        return new LayoutSearch(characters).readAmong(layouts);
    }

    private Optional<Reading> readAmong(List<Layout> layouts) {
        double total = NO_LAYOUT;
        double bestEvidence = 0;
        double[][] bestSpectra = new double[0][];
        Layout best = layouts.get(0);
        for (Layout layout : layouts) {
            if (layout.places().size() < places.size() && mostEvidence(layout) > NEGLIGIBLE) {
                double[][] spectra = spectra(layout);
                double evidence =
                        Math.max(0, Arrays.stream(productWithout(spectra, -1)).sum());
                total += evidence;
                if (evidence > bestEvidence) {
                    bestEvidence = evidence;
                    bestSpectra = spectra;
                    best = layout;
                }
            }
        }
        if (bestEvidence * MOST_DOUBT < NO_LAYOUT / layouts.size()) {
            return Optional.empty();
        }
        List<Integer> symbols = likeliest(best, bestSpectra);
        double confidence = layouts.stream()
                        .filter(layout -> layout.fits(symbols))
                        .mapToDouble(layout -> evidence(layout, symbols))
                        .sum()
                / total;
        return confidence > 1 - MOST_DOUBT && repair(symbols) > BOLDEST_REPAIR
                ? Optional.of(new Reading(symbols, Math.min(1, confidence)))
                : Optional.empty();
    }

    /** How much likelier the layout would be than random symbols if its check character fitted for certain. */
    private double mostEvidence(Layout layout) {
        double evidence = SYMBOLS;
        for (int place = 0; place < layout.places().size(); place++) {
            double mass = 0;
            SymbolSet allowed = layout.places().get(place);
            for (int symbol = 0; symbol < SYMBOLS; symbol++) {
                mass += allowed.contains(symbol) ? places.get(place)[symbol] : 0;
            }
            if (mass < BOLDEST_REPAIR * MOST_DOUBT) {
                return 0;
            }
            evidence *= mass * SYMBOLS / allowed.size();
        }
        return evidence;
    }

    private double[][] spectra(Layout layout) {
        double[][] spectra = new double[layout.places().size() + 1][];
        Arrays.setAll(spectra, place -> walsh(weights(layout, place)));
        return spectra;
    }

    /** A place's probabilities times what the layout expects there; after the last comes the check character. */
    private double[] weights(Layout layout, int place) {
        double[] weights = places.get(place).clone();
        if (place < layout.places().size()) {
            SymbolSet allowed = layout.places().get(place);
            double prior = (double) SYMBOLS / allowed.size();
            for (int symbol = 0; symbol < SYMBOLS; symbol++) {
                weights[symbol] *= allowed.contains(symbol) ? prior : 0;
            }
        }
        return weights;
    }

    private List<Integer> likeliest(Layout layout, double[][] spectra) {
        List<Integer> symbols = new ArrayList<>();
        for (int place = 0; place < layout.places().size(); place++) {
            double[] byOthers = walsh(productWithout(spectra, place));
            double[] own = weights(layout, place);
            for (int symbol = 0; symbol < SYMBOLS; symbol++) {
                own[symbol] *= byOthers[symbol];
            }
            symbols.add(SoftWords.largest(own));
        }
        return List.copyOf(symbols);
    }

    private double evidence(Layout layout, List<Integer> symbols) {
        double evidence = SYMBOLS * places.get(symbols.size())[Framing.checkCharacter(symbols)];
        for (int place = 0; place < symbols.size(); place++) {
            evidence *= places.get(place)[symbols.get(place)]
                    * SYMBOLS
                    / layout.places().get(place).size();
        }
        return evidence;
    }

    /** The likelihood of the sequence against that of each place's own favourite. */
    private double repair(List<Integer> symbols) {
        double ratio = 1;
        for (int index = 0; index <= symbols.size(); index++) {
            double[] place = places.get(index);
            int symbol = index < symbols.size() ? symbols.get(index) : Framing.checkCharacter(symbols);
            ratio *= place[symbol] / place[SoftWords.largest(place)];
        }
        return ratio;
    }

    private static double[] productWithout(double[][] spectra, int leftOut) {
        double[] product = new double[SYMBOLS];
        Arrays.fill(product, 1);
        for (int place = 0; place < spectra.length; place++) {
            for (int i = 0; place != leftOut && i < SYMBOLS; i++) {
                product[i] *= spectra[place][i];
            }
        }
        return product;
    }

    private static double[] walsh(double[] values) {
        for (int half = 1; half < SYMBOLS; half *= 2) {
            for (int i = 0; i < SYMBOLS; i = (i + half + 1) & ~half) {
                double other = values[i + half];
                values[i + half] = values[i] - other;
                values[i] += other;
            }
        }
        return values;
    }
}
