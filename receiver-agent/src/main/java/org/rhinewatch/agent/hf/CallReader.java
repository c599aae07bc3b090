package org.rhinewatch.agent.hf;

import static org.rhinewatch.agent.hf.HfModem.BIT_SAMPLES;
import static org.rhinewatch.agent.hf.HfModem.DOT_BITS;
import static org.rhinewatch.agent.hf.HfModem.SHORT_DOT_BITS;
import static org.rhinewatch.core.dsc.TenUnitCode.WORD_BITS;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.dsp.Decibels;
import org.rhinewatch.agent.dsp.Rounding;
import org.rhinewatch.agent.dsp.Tape;
import org.rhinewatch.agent.fsk.Characters;
import org.rhinewatch.agent.fsk.Reading;
import org.rhinewatch.core.dsc.Format;
import org.rhinewatch.core.dsc.Framing;

/** One attempt at the call after a lead, on the samples that have come so far. */
final class CallReader {
    /** The shortest call, a distress alert, has 54. */
    static final int FEWEST_WORDS = 52;

    static final int LEAD_SAMPLES = (DOT_BITS + WORD_BITS) * BIT_SAMPLES;

    static final int[] PHASING = IntStream.range(0, Framing.PHASING_WORDS)
            .map(Framing::phasingSymbol)
            .toArray();

    /** A call that is not read must have a phasing so clear, or one half as clear and a format specifier. */
    private static final double SURELY_PHASING = 0.7;

    private static final double LIKELY_DOTS = 0.4;

    /** Further off, it is a neighbour's sidebands or a mirror image of one. */
    private static final double FARTHEST_HZ = 240;

    /** Over a whole phasing the tones never differ by this much, but where only one of them lies in the band. */
    private static final double ONE_TONE = 100;

    private final double firstS;
    private final int count;
    private final Keying keying;
    private final HfWords words;
    private Characters characters;
    private boolean coherent = true;

    /** @param originS the time of the tapes' first sample */
    CallReader(Tape re, Tape im, CallSearch.Lead lead, int samples, double originS) {
        long first = lead.start() - LEAD_SAMPLES;
        firstS = originS + (double) first / HfModem.RATE_HZ;
        Excerpt excerpt = new Excerpt(re, im, first, LEAD_SAMPLES + samples, LEAD_SAMPLES);
        Keying rough = Keying.acquire(excerpt, LEAD_SAMPLES).clocked(samples / BIT_SAMPLES);
        count = (int) Math.round((LEAD_SAMPLES + samples - rough.start()) / (WORD_BITS * rough.bitSamples()));
        Tones tones = Tones.fit(excerpt, rough, Math.min(count, FEWEST_WORDS));
        keying = tones.keying();
        words = new HfWords(keying, count, tones.driftHz());
        characters = Characters.of(words.likelihoods(true));
    }

    int count() {
        return count;
    }

    /** Whether this can be a call on its own frequency at all. */
    boolean isCredible() {
        double[] power = new double[2];
        for (int i = 0; i < HfModem.PHASING_BITS.length; i++) {
            boolean y = HfModem.PHASING_SIDES[i] > 0;
            power[y ? 0 : 1] += keying.power(y, HfModem.PHASING_BITS[i]);
        }
        return Math.abs(keying.centreHz()) < FARTHEST_HZ
                && Math.max(power[0], power[1]) < ONE_TONE * Math.min(power[0], power[1]);
    }

    /** Energies alone are the second try: they need no steady phase, which not every transmitter and path keeps. */
    Optional<Reading> read() {
        Optional<Reading> reading = characters.readCall();
        if (reading.isPresent()) {
            return reading;
        }
        Characters byEnergy = Characters.of(words.likelihoods(false));
        reading = byEnergy.readCall();
        if (reading.isPresent()) {
            characters = byEnergy;
            coherent = false;
        }
        return reading;
    }

    List<Integer> expansionOf(Reading call) {
        return characters.expansionAfter(call);
    }

    /** Whether the first word after the call is likely to begin an expansion. */
    boolean mayBeExpanded(Reading call) {
        int end = Framing.words(call.symbols(), List.of()).length;
        return keying.dotLikeness(end * WORD_BITS, (end + 2) * WORD_BITS) < SURELY_PHASING && signalEnd() > end + 1;
    }

    /** The word after the last in which the signal is on: there, the words that hold it outweigh the others most. */
    int signalEnd() {
        double noise = 0;
        for (int word = 0; word < Framing.PHASING_WORDS; word++) {
            noise += PHASING[word] < 0 ? 0 : words.noise(word, PHASING[word]) * WORD_BITS / HfModem.PHASING_BITS.length;
        }
        double signal = words.signal(words.guess(false), Framing.PHASING_WORDS);
        double limit = 2 * noise + Math.min(signal / 2, 1.5 * noise);
        int end = Framing.PHASING_WORDS;
        double lead = 0;
        double bestLead = 0;
        for (int word = end; word < count; word++) {
            double power = 0;
            for (int bit = word * WORD_BITS; bit < (word + 1) * WORD_BITS; bit++) {
                power += (keying.power(true, bit) + keying.power(false, bit)) / WORD_BITS;
            }
            lead += power > limit ? 1 : -1;
            if (lead > bestLead) {
                bestLead = lead;
                end = word + 1;
            }
        }
        return end;
    }

    Call call(Reading reading, List<Integer> expansion) {
        int[] sent = Framing.words(reading.symbols(), expansion);
        int heard = Math.min(count, Framing.words(reading.symbols(), List.of()).length);
        int[] guessed = words.guess(coherent);
        double signal = words.signal(sent, heard);
        double noise = 0;
        int repaired = 0;
        int errors = 0;
        for (int word = 0; word < heard; word++) {
            noise += words.noise(word, sent[word]) / heard;
            repaired += guessed[word] == sent[word] ? 0 : 1;
            errors += words.plainlyHolds(word, sent[word]) ? 0 : 1;
        }
        return call(
                sent.length,
                signal,
                reading.symbols(),
                new Call.Reading(
                        expansion,
                        Decibels.rounded(signal / noise),
                        Math.floor(reading.confidence() * 1e9) / 1e9,
                        repaired,
                        Rounding.toDecimals((double) errors / heard, 3),
                        Rounding.toDecimals(HfModem.RATE_HZ / keying.bitSamples(), 1)));
    }

    /** What is known of a call that could not be read; empty where it may be no call. */
    Optional<Call> unread() {
        boolean hasFormat = Format.of(characters.sureSymbol(0)).isPresent();
        if (keying.phasingLikeness() < (hasFormat ? SURELY_PHASING / 2 : SURELY_PHASING)) {
            return Optional.empty();
        }
        Optional<List<Integer>> checked = characters.checkedSymbols();
        int end =
                checked.map(symbols -> Framing.words(symbols, List.of()).length).orElseGet(this::signalEnd);
        double signal = words.signal(words.guess(false), Math.min(count, end));
        return Optional.of(call(end, signal, checked.orElseGet(() -> characters.sureSymbols(end)), null));
    }

    private Call call(int wordCount, double signal, List<Integer> symbols, Call.@Nullable Reading reading) {
        double dots = LIKELY_DOTS * keying.phasingLikeness();
        int dotBits = keying.dotLikeness(-DOT_BITS, -SHORT_DOT_BITS) > dots / 2
                ? DOT_BITS
                : keying.dotLikeness(-SHORT_DOT_BITS, 0) > dots ? SHORT_DOT_BITS : 0;
        return new Call(
                timeOf(-dotBits),
                timeOf(0),
                timeOf(wordCount * WORD_BITS),
                keying.y().hertz(),
                keying.b().hertz(),
                signal,
                symbols,
                reading);
    }

    private double timeOf(int bit) {
        return firstS + keying.positionOf(bit) / HfModem.RATE_HZ;
    }
}
