package org.rhinewatch.agent.fsk;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rhinewatch.agent.dsp.Tape;
import org.rhinewatch.core.dsc.Format;
import org.rhinewatch.core.dsc.Framing;
import org.rhinewatch.core.dsc.Layout;
import org.rhinewatch.core.dsc.Layouts;
import org.rhinewatch.core.dsc.TenUnitCode;
import org.rhinewatch.core.frame.Undecoded;

/** Locks onto the phasing of one candidate and reads the words after it. */
final class BurstReader {
    /** In nats. A phasing word that is there adds up to 4.6; one that is not takes 1.6 away. */
    private static final double WORTH_READING = 6;

    private static final double SURELY_PHASING = 20;
    private static final double PHASING_WORD_LOST = 0.2;

    private static final int LEAD_SAMPLES = 3 * Modem.WORD_SAMPLES;
    private static final int ATIS_FORMAT = 121;
    private static final int ATIS_SYMBOLS = Layouts.ATIS.places().size();
    private static final int DOT_WORDS = 2;
    private static final int DOTS = 0b0101010101;

    /** A word's power over its noise, which the best of 128 matches with noise alone seldom reaches. */
    private static final double CLEAR_WORD = 11;

    private static final double VERY_CLEAR_WORD = 60;
    private static final int FIRST_WORDS = 4;

    private static final int[] PHASING_SYMBOLS = IntStream.range(0, Framing.PHASING_WORDS)
            .map(Framing::phasingSymbol)
            .toArray();

    private final ToneSums sums;
    private final int slope;
    private final double originS;
    private final Timing timing;
    private final SoftWords words;
    private final double[][] likelihoods;
    private Characters characters;

    private BurstReader(ToneSums sums, int slope, double originS, Timing timing, int wordCount) {
        this.sums = sums;
        this.slope = slope;
        this.originS = originS;
        this.timing = timing;
        words = new SoftWords(sums, timing, wordCount);
        likelihoods = words.likelihoods();
        characters = Characters.of(likelihoods);
    }

    /** Empty where there is no phasing near that sample after all. */
    static Optional<BurstReader> lock(Tape tape, long start, int wordCount, double originS) {
        ToneSums flat = sums(tape, start, Framing.PHASING_WORDS, 0);
        Timing timing = new Synchroniser(flat).acquire(new Timing(LEAD_SAMPLES, Modem.WORD_SAMPLES, 0));
        double slopes = new Synchroniser(flat).tiltDb(timing, PHASING_SYMBOLS) / ToneSums.SLOPE_DB;
        // Rounded towards flat, because at low levels the tilt is itself a guess.
        int slope = (int) (Math.signum(slopes) * Math.min(ToneSums.STEEPEST_SLOPE, Math.abs(slopes) + 0.35));
        ToneSums phasing = slope == 0 ? flat : sums(tape, start, Framing.PHASING_WORDS, slope);
        BurstReader reader = new BurstReader(phasing, slope, originS, timing, Framing.PHASING_WORDS);
        if (reader.phasingEvidence() < WORTH_READING && !reader.startsLikePhasing()) {
            return Optional.empty();
        }
        // The rate is known only as far as words were read, so each round reads at most twice as many.
        ToneSums whole = sums(tape, start, wordCount, slope);
        Synchroniser synchroniser = new Synchroniser(whole);
        int count = Framing.PHASING_WORDS;
        for (boolean last = false; !last; ) {
            last = count == wordCount;
            count = Math.min(wordCount, 2 * count + 2);
            Timing refined = synchroniser
                    .refine(reader.timing, reader.clearSymbols(), reader.phasingNoise())
                    .timing();
            if (!last || !refined.isCloseTo(reader.timing)) {
                reader = new BurstReader(whole, slope, originS, refined, count);
            }
        }
        return Optional.of(reader);
    }

    Optional<Burst> readAtis() {
        return search(List.of(Layouts.ATIS)).map(reading -> burst(Undecoded.Signal.ATIS, reading, List.of()));
    }

    Optional<Burst> readCall() {
        return search(Layouts.CALLS).map(call -> burst(Undecoded.Signal.DSC, call, characters.expansionAfter(call)));
    }

    boolean isSurelyAtis() {
        return characters.sureSymbol(0) == ATIS_FORMAT;
    }

    /** What is known of a burst that could not be read; empty where it may be no burst. */
    Optional<Burst> unread() {
        if (phasingEvidence() < SURELY_PHASING && !startsLikePhasing()) {
            return Optional.empty();
        }
        Undecoded.Signal signal = isSurelyAtis()
                ? Undecoded.Signal.ATIS
                : Format.of(characters.sureSymbol(0)).isPresent() ? Undecoded.Signal.DSC : Undecoded.Signal.ATIS_OR_DSC;
        Optional<List<Integer>> checked = characters.checkedSymbols();
        int wordCount = checked.map(whole -> Modem.wordsOf(whole.size()))
                .orElseGet(() -> Math.max(Modem.wordsOf(ATIS_SYMBOLS), clearWordsEnd()));
        List<Integer> symbols = characters.sureSymbols(wordCount);
        BurstMeter meter = new BurstMeter(sums, timing, words, PHASING_SYMBOLS);
        return Optional.of(new Burst(
                startS(meter), timeOf(wordCount), signal, symbols, null, meter.amplitude(), meter.ebN0(), null));
    }

    private Optional<Reading> search(List<Layout> layouts) {
        Optional<Reading> reading = LayoutSearch.read(characters, layouts);
        boolean plainlyOther = characters.sureSymbol(0) >= 0 && isSurelyAtis() != layouts.contains(Layouts.ATIS);
        if (reading.isPresent() || plainlyOther || phasingEvidence() < SURELY_PHASING / 2) {
            return reading;
        }
        characters = Characters.of(PhaseTrellis.sharpen(words, likelihoods));
        return LayoutSearch.read(characters, layouts);
    }

    private Burst burst(Undecoded.Signal signal, Reading reading, List<Integer> expansion) {
        BurstMeter meter = new BurstMeter(sums, timing, words, Framing.words(reading.symbols(), List.of()));
        return new Burst(
                startS(meter),
                timeOf(Framing.words(reading.symbols(), expansion).length),
                signal,
                reading.symbols(),
                expansion.isEmpty() ? null : expansion,
                meter.amplitude(),
                meter.ebN0(),
                meter.quality(reading.confidence(), slope));
    }

    private double phasingEvidence() {
        double evidence = 0;
        for (int word : Modem.PHASING) {
            double share = likelihoods[word][PHASING_SYMBOLS[word]]
                    / Arrays.stream(likelihoods[word]).sum();
            evidence += Math.log(PHASING_WORD_LOST + (1 - PHASING_WORD_LOST) * TenUnitCode.SYMBOLS * share);
        }
        return evidence;
    }

    /** Of a burst that is cut off at once, the first words are all there is. */
    private boolean startsLikePhasing() {
        return IntStream.range(0, FIRST_WORDS)
                .allMatch(word -> words.best(word) == PHASING_SYMBOLS[word]
                        && words.power(word) > VERY_CLEAR_WORD * words.noise(word));
    }

    private double phasingNoise() {
        return Arrays.stream(Modem.PHASING).mapToDouble(words::noise).sorted().toArray()[Modem.PHASING.length / 2];
    }

    /** The symbols to synchronise on: the phasing, and the words that stand clear of the noise. */
    private int[] clearSymbols() {
        int[] symbols = new int[Math.max(Framing.PHASING_WORDS, clearWordsEnd())];
        double loudest = 4 * phasingNoise();
        Arrays.setAll(symbols, word -> {
            int known = Framing.phasingSymbol(word);
            if (words.noise(word) > loudest) {
                return Framing.NOT_PHASING;
            }
            return known == Framing.NOT_PHASING && isClear(word) ? words.best(word) : known;
        });
        return symbols;
    }

    /** Where the clear words have outnumbered the others most. */
    private int clearWordsEnd() {
        int end = 0;
        int lead = 0;
        int bestLead = 0;
        for (int word = Framing.PHASING_WORDS; word < words.count(); word++) {
            lead += isClear(word) ? 1 : -1;
            if (lead > bestLead) {
                bestLead = lead;
                end = word + 1;
            }
        }
        return end;
    }

    private boolean isClear(int word) {
        return words.power(word) > CLEAR_WORD * words.noise(word);
    }

    private double startS(BurstMeter meter) {
        double dots = 0;
        for (int word = -DOT_WORDS; word < 0; word++) {
            Word before = new Word(sums, timing, word);
            dots += Math.max(
                            before.matchBits(DOTS).power(),
                            before.matchBits(DOTS << 1).power())
                    / DOT_WORDS;
        }
        return timeOf(dots > 0.4 * meter.amplitude() * meter.amplitude() ? -DOT_WORDS : 0);
    }

    private double timeOf(int word) {
        return originS + (sums.first() + timing.positionOf(word)) / Modem.AUDIO_RATE_HZ;
    }

    private static ToneSums sums(Tape tape, long start, int wordCount, int slope) {
        // Whole vectors, and room for a slow transmitter.
        int length = (LEAD_SAMPLES + (wordCount + 1) * (Modem.WORD_SAMPLES + 2)) / 32 * 32;
        return new ToneSums(tape, start - LEAD_SAMPLES, length, slope);
    }
}
