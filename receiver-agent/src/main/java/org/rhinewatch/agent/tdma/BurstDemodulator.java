package org.rhinewatch.agent.tdma;

import java.util.List;

/** Reads the bursts of one kind of signal on one channel. Silent stretches are not shown to it. */
public interface BurstDemodulator {
    /**
     * Reads the bursts that start in a range of samples. One that starts near an end of the range may be reported for
     * the next range too; the caller drops the repeat.
     *
     * @param from at least {@link Baseband#LEAD_SAMPLES}
     * @param to at least {@link Baseband#TAIL_SAMPLES} before the end
     * @param noisePower what a sample's noise would be if its density filled {@link Baseband#RATE_HZ}
     */
    List<Burst> demodulate(Baseband samples, int from, int to, double noisePower);
}
