package org.rhinewatch.agent.hf;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.OptionalDouble;
import org.rhinewatch.agent.dsp.Decibels;
import org.rhinewatch.agent.transmission.ClockedOutlet;
import org.rhinewatch.agent.transmission.OccupancyMeter;

/** A frequency's noise and busy time, from its power in each tenth of a second and from its calls. */
final class Activity {
    static final int BLOCK = HfModem.WORD_SAMPLES;

    private static final double BLOCK_S = (double) BLOCK / HfModem.RATE_HZ;
    private static final double THRESHOLD_DB = 3;

    /** Noise is stated in the spacing of the frequencies; the filter before this lets 690 Hz of it through. */
    private static final double REFERENCE_SHARE = 500 / 690.0;

    /** A minute of listening, of which calls may fill most. */
    private static final int KEPT = 600;

    private static final int RENEWAL_BLOCKS = 10;
    private static final double QUIET_QUANTILE = 0.05;

    /** A block of noise alone stays under this multiple of that quantile. */
    private static final double QUIET_LIMIT = 1.9;

    /** A signal holds for most of so many blocks; a crash of static does not. */
    private static final int HELD_BLOCKS = 5;

    private final OccupancyMeter meter;
    private final double[] powers = new double[KEPT];
    private final float[] samplePowers = new float[BLOCK];
    private final Deque<Call> calls = new ArrayDeque<>();
    private long count;
    private long firstOfStretch;
    private long judged;
    private double originS;
    private double noise;

    Activity(long frequencyHz, ClockedOutlet outlet) {
        meter = new OccupancyMeter(time -> outlet.reception(time, frequencyHz), outlet, this::noisePower, THRESHOLD_DB);
    }

    void begin(double startS) {
        originS = startS;
        firstOfStretch = count;
        judged = count;
        calls.clear();
        meter.begin(startS);
    }

    void add(float[] re, float[] im) {
        for (int i = 0; i < BLOCK; i++) {
            samplePowers[i] = re[i] * re[i] + im[i] * im[i];
        }
        // The median passes over a crash of static. That of noise is ln 2 of its mean.
        Arrays.sort(samplePowers);
        powers[(int) (count++ % KEPT)] = samplePowers[BLOCK / 2] / Math.log(2);
        if (count < RENEWAL_BLOCKS || count % RENEWAL_BLOCKS == 0) {
            noise = quietPower();
        }
    }

    void add(Call call) {
        calls.add(call);
    }

    /** @param settledS every call that starts before this time has been added */
    void advance(double settledS) {
        for (; judged < count && timeOf(judged + 1) <= settledS; judged++) {
            countCalls(timeOf(judged), timeOf(judged + 1));
        }
    }

    void end(double endS) {
        advance(endS);
        countCalls(Math.min(endS, timeOf(judged)), endS);
        meter.end(endS);
    }

    /** In 500 Hz. */
    OptionalDouble noisePower() {
        return count == 0 ? OptionalDouble.empty() : OptionalDouble.of(REFERENCE_SHARE * noise);
    }

    private void countCalls(double fromS, double toS) {
        if (isHeld(Math.min(judged, count - 1))) {
            meter.busy(fromS, toS);
        }
        calls.removeIf(call -> call.endS() < fromS);
        for (Call call : calls) {
            if (call.startS() < toS) {
                meter.busy(Math.max(fromS, call.startS()), Math.min(toS, call.endS()));
            }
        }
        meter.advance(toS);
    }

    private boolean isHeld(long block) {
        long from = Math.max(firstOfStretch, block - HELD_BLOCKS / 2);
        long to = Math.min(count, block + HELD_BLOCKS / 2 + 1);
        int loud = 0;
        for (long near = from; near < to; near++) {
            loud += powers[(int) (near % KEPT)] > Decibels.toRatio(THRESHOLD_DB) * noise ? 1 : 0;
        }
        return 2L * loud > to - from;
    }

    private double quietPower() {
        double[] sorted = Arrays.copyOf(powers, (int) Math.min(count, KEPT));
        Arrays.sort(sorted);
        double limit = QUIET_LIMIT * sorted[(int) (QUIET_QUANTILE * sorted.length)];
        double sum = 0;
        int quiet = 0;
        while (quiet < sorted.length && sorted[quiet] <= limit) {
            sum += sorted[quiet++];
        }
        return sum / quiet;
    }

    private double timeOf(long block) {
        return originS + (block - firstOfStretch) * BLOCK_S;
    }
}
