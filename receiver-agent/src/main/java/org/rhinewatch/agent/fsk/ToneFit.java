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

    /** For each word: the Y bits and the B bits up to its middle, and its unwrapped phase. */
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
            points.add(new double[] {yMean, bMean, phase});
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
        double scatter =
                Math.max(0, covariance(2, 2) - perY * covariance(0, 2) - perB * covariance(1, 2)) / (points.size() - 3);
        double hertz = TenUnitCode.WORD_BITS / Modem.radiansPerSample(timing.wordSamples());
        return Optional.of(
                new Errors(perY * hertz, perB * hertz, Math.sqrt(scatter * Math.max(yy, bb) / determinant) * hertz));
    }

    private double covariance(int first, int second) {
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
