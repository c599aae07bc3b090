package org.rhinewatch.agent.ais;

import static org.rhinewatch.agent.ais.Preamble.BITS;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.ais.Bits;

/**
 * Tries the likeliest readings of a burst against its check sequence. Each wrong one passes with a chance of 1 in
 * 32,768, so a reading is tried only if it was likely enough beforehand, and a hopeless burst gets no try at all.
 */
final class ListDecoder {
    /** The least probability, by the symbols alone, of a reading that is tried. */
    private static final double LEAST_CHANCE = 0.005;

    /** A reading this sure is believed whatever it says, since real stations send odd things too. */
    private static final double SURE = 0.5;

    private static final int DOUBTFUL_SYMBOLS = 8;
    private static final int MOST_TRIES = 16;

    /** A symbol with a larger ratio is wrong less than once in 20,000 times. */
    private static final float BEYOND_DOUBT = 10;

    private final Packet packet;
    private final int[] doubtful = new int[DOUBTFUL_SYMBOLS];
    private final float[] costs = new float[1 << DOUBTFUL_SYMBOLS];
    private final long[] order = new long[1 << DOUBTFUL_SYMBOLS];

    /** @param repaired it is not the likeliest readingof the symbols */
    record Decoded(Bits message, boolean repaired) {}

    ListDecoder(Packet packet) {
        this.packet = packet;
    }

    /**
     * @param ratios log-likelihood ratios; the signs of those that prove wrong are put right
     * @param end where the end flag starts
     * @param mending whether to try more than the likeliest reading
     */
    @Nullable
    Decoded decode(float[] ratios, int end, boolean mending) {
        double logChance = 0;
        for (int at = BITS; at < end; at++) {
            float size = Math.abs(ratios[at]);
            logChance -= size < BEYOND_DOUBT ? Math.log(1 + Math.exp(-size)) : 0;
        }
        double budget = logChance - Math.log(LEAST_CHANCE);
        if (!(budget >= 0)) {
            return null;
        }
        Bits plain = packet.read(ratios, end);
        if (plain != null && (logChance > Math.log(SURE) || Plausibility.holds(plain))) {
            return new Decoded(plain, false);
        }
        return mending && end - BITS >= DOUBTFUL_SYMBOLS ? mend(ratios, end, budget) : null;
    }

    private @Nullable Decoded mend(float[] ratios, int end, double budget) {
        findDoubtful(ratios, end);
        int count = 0;
        for (int flips = 1; flips < costs.length; flips++) {
            costs[flips] =
                    costs[flips & (flips - 1)] + Math.abs(ratios[doubtful[Integer.numberOfTrailingZeros(flips)]]);
            if (costs[flips] <= budget) {
                // The bits of a positive float sort as it does.
                order[count++] = (long) Float.floatToRawIntBits(costs[flips]) << Integer.SIZE | flips;
            }
        }
        Arrays.sort(order, 0, count);
        for (int i = 0; i < Math.min(count, MOST_TRIES); i++) {
            flip(ratios, (int) order[i]);
            Bits message = packet.read(ratios, end);
            if (message != null && Plausibility.holds(message)) {
                return new Decoded(message, true);
            }
            flip(ratios, (int) order[i]);
        }
        return null;
    }

    private void findDoubtful(float[] ratios, int end) {
        for (int at = BITS; at < end; at++) {
            int place = Math.min(at - BITS, DOUBTFUL_SYMBOLS);
            for (; place > 0 && Math.abs(ratios[at]) < Math.abs(ratios[doubtful[place - 1]]); place--) {
                if (place < DOUBTFUL_SYMBOLS) {
                    doubtful[place] = doubtful[place - 1];
                }
            }
            if (place < DOUBTFUL_SYMBOLS) {
                doubtful[place] = at;
            }
        }
    }

    private void flip(float[] ratios, int flips) {
        for (int rest = flips; rest != 0; rest &= rest - 1) {
            ratios[doubtful[Integer.numberOfTrailingZeros(rest)]] *= -1;
        }
    }
}
