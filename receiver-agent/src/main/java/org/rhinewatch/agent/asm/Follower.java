package org.rhinewatch.agent.asm;

import static org.rhinewatch.agent.asm.MatchedFilter.SAMPLES_PER_SYMBOL;

import java.util.Arrays;

/** Follows one burst's carrier and clock through its symbols, by soft decisions, and gives its soft bits. */
final class Follower {
    private static final double HALF_ROOT = Math.sqrt(0.5);
    /** Beyond 23 dB the filter's own errors outweigh the noise. */
    private static final double LEAST_NOISE = 0.005;
    /** Of Mueller and Müller's detector at this roll-off, by the sample. */
    private static final double CLOCK_SLOPE = 1.78 / SAMPLES_PER_SYMBOL;

    /** Shorter than the silence between two of the draft's packets. */
    private static final int END_SYMBOLS = 16;

    private final Header<?> header;
    private final Drift carrier;
    private final Drift clock;
    private final double amplitude;
    private final double noise;
    private final float[] soft;
    private final double[] energySoFar;
    private int followed;
    /** The present symbol, of amplitude 1 and without the carrier. */
    private double re;

    private double im;

    /** How much the carrier and the clock are expected to wander. */
    enum Steadiness {
        /** Loses least to noise. */
        STEADY(0.002, 2e-5, 1e-4),
        /** For a drifting oscillator, a moving path or a poor sample clock. */
        RESTLESS(0.02, 4e-4, 1e-3);

        private final double phaseWander;
        private final double turnWander;
        private final double clockError;

        Steadiness(double phaseWander, double turnWander, double clockError) {
            this.phaseWander = phaseWander;
            this.turnWander = turnWander;
            this.clockError = clockError;
        }
    }

    Follower(Header<?> header, int dataBits, Steadiness steadiness) {
        this.header = header;
        int symbols = header.known().length() + dataBits / 2;
        Known.Fit fit = header.fit();
        amplitude = Math.sqrt(fit.power());
        noise = Math.max(LEAST_NOISE, fit.residue() / fit.power());
        // The header is measured again, so its fit is no more than a place to start.
        carrier = new Drift(symbols, steadiness.phaseWander, steadiness.turnWander)
                .startingAt(fit.phase(), 0.4, fit.turn(), 0.04);
        clock = new Drift(symbols, 1e-3, 0).startingAt(header.at(), 0.3, 0, SAMPLES_PER_SYMBOL * steadiness.clockError);
        soft = new float[dataBits];
        energySoFar = new double[symbols + 1];
    }

    /** For a burst of known length, where the later symbols also correct the earlier ones. */
    float[] softBits() {
        follow(false);
        carrier.smooth();
        clock.smooth();
        for (int symbol = header.known().length(); symbol < followed; symbol++) {
            read(symbol);
        }
        return soft;
    }

    /** For a burst of unknown length: up to a little after its end. */
    float[] softBitsUntilSilence() {
        follow(true);
        return Arrays.copyOf(soft, 2 * (followed - header.known().length()));
    }

    /** From the header's first symbol to the silence. */
    int symbolsUntilSilence() {
        return followed - END_SYMBOLS;
    }

    /** The carrier, measured over the first symbols. */
    double offsetHz(int symbols) {
        return header.filterHz() + Header.hertz((carrier.at(symbols - 1) - carrier.at(0)) / (symbols - 1));
    }

    private void follow(boolean untilSilence) {
        // The share of a known symbol's information that an unknown one gives at this noise.
        double worth = 1 / (1 + 9 * noise * noise);
        double lastRe = 0;
        double lastIm = 0;
        double lastIdealRe = 0;
        double lastIdealIm = 0;
        for (; followed < energySoFar.length - 1 && !(untilSilence && isSilent()); followed++) {
            read(followed);
            int bit = 2 * (followed - header.known().length());
            double idealRe;
            double idealIm;
            if (bit < 0) {
                idealRe = header.known().re(followed);
                idealIm = header.known().im(followed);
            } else {
                double i = HALF_ROOT * expected(soft[bit]);
                double q = HALF_ROOT * expected(soft[bit + 1]);
                idealRe = followed % 2 == 0 ? i : HALF_ROOT * (i + q);
                idealIm = followed % 2 == 0 ? q : HALF_ROOT * (q - i);
            }
            double weight = bit < 0 ? 1 : worth;
            carrier.measure((im * idealRe - re * idealIm) / weight, noise / 2 / weight);
            double early = lastIdealRe * re + lastIdealIm * im - idealRe * lastRe - idealIm * lastIm;
            clock.measure(early / CLOCK_SLOPE / weight, noise / (CLOCK_SLOPE * CLOCK_SLOPE * weight));
            energySoFar[followed + 1] = energySoFar[followed] + re * re + im * im;
            lastRe = re;
            lastIm = im;
            lastIdealRe = idealRe;
            lastIdealIm = idealIm;
        }
    }

    private boolean isSilent() {
        return followed >= header.known().length() + END_SYMBOLS
                && energySoFar[followed] - energySoFar[followed - END_SYMBOLS] < END_SYMBOLS * (noise + 0.15);
    }

    /** A bit's mean, from -1 to 1: a cheap likeness of the hyperbolic tangent. */
    private double expected(float softBit) {
        double x = Math.max(-3, Math.min(3, softBit / (HALF_ROOT * noise)));
        return x * (27 + x * x) / (27 + 9 * x * x);
    }

    private void read(int symbol) {
        MatchedFilter filter = header.filter();
        filter.read(clock.at(symbol) + symbol * SAMPLES_PER_SYMBOL);
        double cos = Math.cos(carrier.at(symbol)) / amplitude;
        double sin = Math.sin(carrier.at(symbol)) / amplitude;
        re = filter.re() * cos + filter.im() * sin;
        im = filter.im() * cos - filter.re() * sin;
        int bit = 2 * (symbol - header.known().length());
        if (bit >= 0) {
            soft[bit] = (float) (symbol % 2 == 0 ? re : HALF_ROOT * (re - im));
            soft[bit + 1] = (float) (symbol % 2 == 0 ? im : HALF_ROOT * (re + im));
        }
    }
}
