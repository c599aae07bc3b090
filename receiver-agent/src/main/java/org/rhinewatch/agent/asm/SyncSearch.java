package org.rhinewatch.agent.asm;

import static org.rhinewatch.agent.asm.MatchedFilter.SAMPLES_PER_SYMBOL;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.rhinewatch.agent.tdma.Baseband;
import org.rhinewatch.core.asm.Profile;
import org.rhinewatch.core.asm.Symbols;

/**
 * Finds sync words at any carrier within ±5 kHz. The turns from symbol to symbol are compared first, which is cheap and
 * needs no carrier; what passes is then fitted coherently.
 */
final class SyncSearch {
    /** A filter further than half this from the carrier blurs the symbols. */
    private static final double FILTER_SPACING_HZ = 3200;

    private static final double WIDEST_TURN = 2 * Math.PI * 2200 / Symbols.PER_SECOND;
    /** The thresholds pass the published word from an Es/N0 of about 2 dB, and the draft's shorter one from 8. */
    private static final List<Word> WORDS = List.of(
            new Word(Profile.M2092, new Known(Profile.M2092.syncBits()), 0.42, 0.45),
            new Word(Profile.DRAFT, new Known(Profile.DRAFT.syncBits()), 0.62, 0.78));

    private static final int LONGEST_WORD =
            SAMPLES_PER_SYMBOL * WORDS.get(0).known.length();

    private record Word(Profile profile, Known known, double leastOfTurns, double leastShare) {}

    /** @param at the sample of the first symbol's peak */
    record Hit(Profile profile, int at, double offsetHz, double share) {
        private boolean yieldsTo(Hit other) {
            return other.profile == profile && Math.abs(other.at - at) < SAMPLES_PER_SYMBOL && other.share > share;
        }
    }

    private SyncSearch() {}

    /** Those that begin in a range, in order of time. */
    static List<Hit> hits(Baseband samples, int from, int to) {
        List<Hit> hits = new ArrayList<>();
        // The search runs a symbol over, so that a hit at the range's edge meets its better neighbour.
        int first = from - SAMPLES_PER_SYMBOL;
        int count = to - from + 2 * SAMPLES_PER_SYMBOL;
        for (int filter = -1; filter <= 1; filter++) {
            double centreHz = filter * FILTER_SPACING_HZ;
            Baseband outputs = new MatchedFilter(samples, first, first + count + LONGEST_WORD, centreHz)
                    .run(first, 1, count + LONGEST_WORD);
            for (Word word : WORDS) {
                search(word, outputs, count, first, centreHz, hits);
            }
        }
        return hits.stream()
                .filter(hit -> hit.at >= from && hit.at < to && hits.stream().noneMatch(hit::yieldsTo))
                .sorted(Comparator.comparingInt(Hit::at))
                .toList();
    }

    private static void search(Word word, Baseband outputs, int count, int first, double centreHz, List<Hit> hits) {
        float[] re = outputs.re();
        float[] im = outputs.im();
        float[] turnRe = new float[re.length - SAMPLES_PER_SYMBOL];
        float[] turnIm = new float[turnRe.length];
        float[] power = new float[turnRe.length];
        for (int i = 0, next = SAMPLES_PER_SYMBOL; i < turnRe.length; i++, next++) {
            turnRe[i] = re[next] * re[i] + im[next] * im[i];
            turnIm[i] = im[next] * re[i] - re[next] * im[i];
            power[i] = (re[i] * re[i] + im[i] * im[i] + re[next] * re[next] + im[next] * im[next]) / 2;
        }
        float[] sumRe = new float[count];
        float[] sumIm = new float[count];
        float[] energy = new float[count];
        Known known = word.known;
        for (int k = 0; k + 1 < known.length(); k++) {
            float cos = known.re(k + 1) * known.re(k) + known.im(k + 1) * known.im(k);
            float sin = known.im(k + 1) * known.re(k) - known.re(k + 1) * known.im(k);
            for (int i = 0, at = k * SAMPLES_PER_SYMBOL; i < count; i++, at++) {
                sumRe[i] += turnRe[at] * cos + turnIm[at] * sin;
                sumIm[i] += turnIm[at] * cos - turnRe[at] * sin;
                energy[i] += power[at];
            }
        }
        for (int i = 0; i < count; i++) {
            double least = word.leastOfTurns * energy[i];
            if ((double) sumRe[i] * sumRe[i] + (double) sumIm[i] * sumIm[i] > least * least) {
                double turn = Math.atan2(sumIm[i], sumRe[i]);
                if (Math.abs(turn) < WIDEST_TURN) {
                    Known.Fit fit = known.fit(outputs, i, SAMPLES_PER_SYMBOL, turn, 0.35);
                    if (fit.share() > word.leastShare) {
                        hits.add(new Hit(word.profile, first + i, centreHz + Header.hertz(fit.turn()), fit.share()));
                    }
                }
            }
        }
    }
}
