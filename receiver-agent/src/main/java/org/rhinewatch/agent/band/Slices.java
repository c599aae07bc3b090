package org.rhinewatch.agent.band;

import java.util.function.ToDoubleFunction;

/** The latest slices of one unbroken stretch of a channel, counted from 0. */
final class Slices {
    /** Longer than the modem takes to report a call. */
    private static final int KEPT = 512;

    private final Slice[] ring = new Slice[KEPT];
    private final Envelope envelope = new Envelope();
    private final double originS;
    private long count;

    Slices(double originS) {
        this.originS = originS;
    }

    void add(Slice slice) {
        ring[(int) (count++ % KEPT)] = slice;
    }

    Envelope envelope() {
        return envelope;
    }

    long count() {
        return count;
    }

    Slice get(long index) {
        return ring[(int) (index % KEPT)];
    }

    long indexAt(double timeS) {
        return Math.round((timeS - originS) / Slice.LENGTH_S);
    }

    /** Over those of the slices that are there; not a number where none is. */
    double mean(long from, long to, ToDoubleFunction<Slice> figure) {
        long first = Math.max(from, Math.max(0, count - KEPT));
        long end = Math.min(to, count);
        double sum = 0;
        for (long index = first; index < end; index++) {
            sum += figure.applyAsDouble(get(index));
        }
        return end > first ? sum / (end - first) : Double.NaN;
    }
}
