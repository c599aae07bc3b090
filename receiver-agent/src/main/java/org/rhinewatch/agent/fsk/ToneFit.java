package org.rhinewatch.agent.fsk;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.dsc.TenUnitCode;

/** Measures both tones: a tone that is off turns the phase for as long as it is sent, so a plane is fitted to the phase. */
final class ToneFit {
    private static final int FEWEST_WORDS = 12;

    private final Timing timing;

    /** For each word: the Y bits and the B bits up to its middle, and its unwrapped phase, and its count of Y bits. */
    private final List<double[]> points = new ArrayList<>();

    private double yBits;
    private double bBits;
    private double phase;

    ToneFit(Timing timing) {
        this.timing = timing;
    }

    /** Takes the words in order. A lost one has no match. */
    void add(int symbol, @Nullable Phasor match) {
        int code = TenUnitCode.word(symbol);
        double nominal = timing.turnPerBit() * (bBits - yBits);
        double yMean = 0;
        double bMean = 0;
        for (int bit = 0; bit < TenUnitCode.WORD_BITS; bit++) {
            double y = Modem.isY(code, bit) ? 1 : 0;
            yMean += (yBits + y / 2) / TenUnitCode.WORD_BITS;
            bMean += (bBits + (1 - y) / 2) / TenUnitCode.WORD_BITS;
            yBits += y;
            bBits += 1 - y;
        }
        if (match != null) {
            phase += Math.IEEEremainder(match.angle() - nominal - phase, 2 * Math.PI);
            points.add(new double[] {yMean, bMean, phase, Integer.bitCount(code)});
        }
    }

    Optional<Errors> solve() {
        double yy = covariance(0, 0);
        double yb = covariance(0, 1);
        double bb = covariance(1, 1);
        double determinant = yy * bb - yb * yb;
        if (points.size() < FEWEST_WORDS || !(determinant > 0)) {
            return Optional.empty();
        }
        double perY = (bb * covariance(0, 2) - yb * covariance(1, 2)) / determinant;
        double perB = (yy * covariance(1, 2) - yb * covariance(0, 2)) / determinant;
        double scatter = Math.max(0, covariance(2, 2) - perY * covariance(0, 2) - perB * covariance(1, 2));
        scatter *= wander(perY, perB, scatter) / (points.size() - 4);
        double hertz = TenUnitCode.WORD_BITS / Modem.radiansPerSample(timing.wordSamples());
        return Optional.of(
                new Errors(perY * hertz, perB * hertz, Math.sqrt(scatter * Math.max(yy, bb) / determinant) * hertz));
    }

    /** A modem that switches tones only at its own samples lets the phase wander, and then many words say no more than a few. */
    private double wander(double perY, double perB, double scatter) {
        double perMix = (plainCovariance(2, 3) - perY * plainCovariance(0, 3) - perB * plainCovariance(1, 3))
                / plainCovariance(3, 3);
        double steps = 0;
        for (int i = 1; i < points.size(); i++) {
            double[] to = points.get(i);
            double[] from = points.get(i - 1);
            double step =
                    to[2] - from[2] - perY * (to[0] - from[0]) - perB * (to[1] - from[1]) - perMix * (to[3] - from[3]);
            steps += step * step;
        }
        // Independent errors make steps of twice their variance.
        return Math.max(1, Math.pow(2 * scatter / (steps + Double.MIN_NORMAL), 2));
    }

    /** A filter turns each tone by its own angle, so what goes with the word's mix of tones is taken out first. */
    private double covariance(int first, int second) {
        return plainCovariance(first, second)
                - plainCovariance(first, 3) * plainCovariance(second, 3) / plainCovariance(3, 3);
    }

    private double plainCovariance(int first, int second) {
        double sumFirst = 0;
        double sumSecond = 0;
        double product = 0;
        for (double[] point : points) {
            sumFirst += point[first];
            sumSecond += point[second];
            product += point[first] * point[second];
        }
        return product - sumFirst * sumSecond / points.size();
    }

    /** How far each tone lies from where the timing put it. */
    record Errors(double yHz, double bHz, double standardErrorHz) {}
}
