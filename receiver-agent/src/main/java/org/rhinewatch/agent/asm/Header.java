package org.rhinewatch.agent.asm;

import static org.rhinewatch.agent.asm.MatchedFilter.SAMPLES_PER_SYMBOL;

import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import org.rhinewatch.agent.tdma.Baseband;
import org.rhinewatch.core.asm.DraftPacket;
import org.rhinewatch.core.asm.Symbols;

/**
 * A header as received: which one it is, and what it tells of the burst's clock and carrier.
 *
 * @param kind what it announces
 * @param at the instant of its first symbol's peak, in samples
 * @param filter over the longest burst that may follow
 * @param filterHz the carrier that the filter takes out; the fit has the rest
 */
record Header<K>(K kind, Known known, double at, MatchedFilter filter, double filterHz, Known.Fit fit) {
    private static final double TURN_REACH = 0.08;
    /** Before the ramp, and after the end of a burst in the slot before. */
    private static final int QUIET_FROM_SYMBOL = -19;

    private static final int QUIET_SYMBOLS = 9;

    /** The one that fits best. */
    static <K> Header<K> read(Baseband samples, SyncSearch.Hit hit, Map<K, Known> headers) {
        MatchedFilter filter = new MatchedFilter(
                samples,
                hit.at() + (QUIET_FROM_SYMBOL - 1) * SAMPLES_PER_SYMBOL,
                hit.at() + DraftPacket.MOST_SLOTS * Baseband.SLOT_SAMPLES,
                hit.offsetHz());
        Map.Entry<K, Known> best = Collections.max(
                headers.entrySet(),
                Comparator.comparingDouble(
                        header -> fit(filter, header.getValue(), hit.at()).power()));
        Known known = best.getValue();
        double at = hit.at()
                + Known.peak(
                        fit(filter, known, hit.at() - 1).share(),
                        fit(filter, known, hit.at()).share(),
                        fit(filter, known, hit.at() + 1).share());
        return new Header<>(best.getKey(), known, at, filter, hit.offsetHz(), fit(filter, known, at));
    }

    private static Known.Fit fit(MatchedFilter filter, Known known, double at) {
        return known.fit(filter.run(at, SAMPLES_PER_SYMBOL, known.length()), 0, 1, 0, TURN_REACH);
    }

    static double hertz(double turn) {
        return turn * Symbols.PER_SECOND / (2 * Math.PI);
    }

    /** Tells a burst's beginning from the same symbols, by chance, in another's data. */
    boolean followsSilence() {
        double energy = 0;
        for (int symbol = QUIET_FROM_SYMBOL; symbol < QUIET_FROM_SYMBOL + QUIET_SYMBOLS; symbol++) {
            filter.read(at + symbol * SAMPLES_PER_SYMBOL);
            energy += filter.re() * filter.re() + filter.im() * filter.im();
        }
        return energy / QUIET_SYMBOLS < fit.power() / 3;
    }
}
