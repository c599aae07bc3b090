package org.rhinewatch.agent.fsk;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rhinewatch.agent.dsp.Decibels;
import org.rhinewatch.agent.dsp.Rounding;
import org.rhinewatch.core.dsc.TenUnitCode;
import org.rhinewatch.core.frame.BurstQuality;

/** Measures a burst against the symbols that were sent; a negative symbol marks an unknown word. */
final class BurstMeter {
    private static final int QUARTERS = 4;

    /** Filters shift the tones' phases by their own amounts, which no count of samples averages away. */
    private static final double TONE_BIAS_HZ = 1;

    private static final double BAUD_BIAS = 0.5;

    private final ToneSums sums;
    private final Timing timing;
    private final SoftWords words;
    private final int[] sent;

    /** As sent, without the words that were lost or disturbed. */
    private final int[] sound;

    private final double power;
    private final double noise;

    BurstMeter(ToneSums sums, Timing timing, SoftWords words, int[] sent) {
        this.sums = sums;
        this.timing = timing;
        this.words = words;
        this.sent = sent;
        double usualNoise = median(known(sent).mapToDouble(words::noise));
        double usualPower = median(known(sent).mapToDouble(this::powerOf));
        sound = IntStream.range(0, sent.length)
                .map(word -> sent[word] >= 0 && words.noise(word) <= 3 * usualNoise && powerOf(word) >= usualPower / 8
                        ? sent[word]
                        : -1)
                .toArray();
        noise = known(sound).mapToDouble(words::noise).average().orElse(usualNoise);
        power = Math.max(known(sound).mapToDouble(this::powerOf).average().orElse(usualPower) - noise, noise / 100);
    }

    double amplitude() {
        return Math.sqrt(power);
    }

    double ebN0() {
        return power / noise / TenUnitCode.WORD_BITS;
    }

    /** @param slope the tilt that was taken out before the sums were made */
    BurstQuality quality(double confidence, int slope) {
        Synchroniser synchroniser = new Synchroniser(sums);
        Synchroniser.Fit fit = synchroniser.refine(timing, sound, noise);
        double baudPerSample = Modem.BAUD / Modem.WORD_SAMPLES;
        boolean rateKnown = fit.wordSamplesError() < 1;
        Optional<ToneFit.Errors> tones = toneErrors();
        return new BurstQuality(
                Decibels.rounded(ebN0()),
                Math.floor(confidence * 1e9) / 1e9,
                (int) known(sent).filter(word -> words.best(word) != sent[word]).count(),
                tones.map(errors -> Rounding.toDecimals(Modem.Y_TONE_HZ + timing.driftHz() + errors.yHz(), 1))
                        .orElse(null),
                tones.map(errors -> Rounding.toDecimals(Modem.B_TONE_HZ + timing.driftHz() + errors.bHz(), 1))
                        .orElse(null),
                tones.map(errors -> Rounding.toDecimals(3 * errors.standardErrorHz() + TONE_BIAS_HZ, 1))
                        .orElse(null),
                rateKnown ? Rounding.toDecimals(Modem.BAUD * Modem.WORD_SAMPLES / fit.wordSamples(), 1) : null,
                rateKnown ? Rounding.toDecimals(3 * fit.wordSamplesError() * baudPerSample + BAUD_BIAS, 1) : null,
                Rounding.toDecimals(synchroniser.tiltDb(timing, sound) + slope * ToneSums.SLOPE_DB, 1),
                null,
                levelDropDb(),
                null,
                null);
    }

    private Optional<ToneFit.Errors> toneErrors() {
        ToneFit fit = new ToneFit(timing);
        for (int word = 0; word < sent.length; word++) {
            fit.add(sent[word], sound[word] < 0 ? null : words.match(word, sent[word]));
        }
        return fit.solve();
    }

    private double levelDropDb() {
        double[] quarters = IntStream.range(0, QUARTERS)
                .mapToDouble(quarter ->
                        median(IntStream.range(quarter * sent.length / QUARTERS, (quarter + 1) * sent.length / QUARTERS)
                                .mapToDouble(this::powerOf)))
                .sorted()
                .toArray();
        return Rounding.toDecimals(Decibels.of(quarters[QUARTERS - 1]) - Decibels.of(quarters[0]), 1);
    }

    private double powerOf(int word) {
        return words.match(word, sent[word]).power();
    }

    private static IntStream known(int[] symbols) {
        return IntStream.range(0, symbols.length).filter(word -> symbols[word] >= 0);
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted[sorted.length / 2];
    }
}
