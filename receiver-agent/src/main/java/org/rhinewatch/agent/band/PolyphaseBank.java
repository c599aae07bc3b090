package org.rhinewatch.agent.band;

import static org.rhinewatch.agent.band.Bins.BLOCK_FRAMES;
import static org.rhinewatch.agent.band.Bins.FILTER_FRAMES;

import java.util.Arrays;
import java.util.function.Consumer;
import org.rhinewatch.agent.dsp.FullScale;
import org.rhinewatch.agent.dsp.Kernels;
import org.rhinewatch.agent.dsp.RowFft;

/**
 * The analysis half of the channeliser: a polyphase filter and a transform, oversampled by two. The input is dealt out
 * to one row for each phase, so that successive frames lie side by side and every step works on whole vectors.
 */
final class PolyphaseBank {
    /** So many of the latest ticks are kept, for a channel that is found busy a little late. */
    static final int TICKS_KEPT = 6;

    private static final int BRANCH_TAPS = FILTER_FRAMES / 2;
    private static final int HISTORY = FILTER_FRAMES - 1;
    private static final int ROW = HISTORY + BLOCK_FRAMES + 1;

    /** So many rows are dealt to at a time, which then stay in the nearest cache. */
    private static final int TILE = 64;

    private final int phases;
    private final RowFft fft;

    /** For each branch, first of its real and then of its imaginary part. */
    private final int[] branchStarts;

    private final float[] branchWeights;
    private final Tick[] ticks = new Tick[TICKS_KEPT];
    private final Consumer<Tick> listener;
    private final float[] staged;
    private final float[] dealt;
    private final float[] lanePower;
    private int stagedCount;
    private long blocks;
    private int clipped;

    PolyphaseBank(Bins bins, Consumer<Tick> listener) {
        this.listener = listener;
        phases = bins.count() / 2;
        fft = new RowFft(bins.count(), BLOCK_FRAMES);
        branchStarts = new int[2 * bins.count()];
        branchWeights = new float[BRANCH_TAPS * branchStarts.length];
        layOutBranches();
        Arrays.setAll(ticks, i -> new Tick(bins, fft));
        staged = new float[2 * phases * BLOCK_FRAMES];
        dealt = new float[2 * phases * ROW];
        lanePower = new float[bins.count() * BLOCK_FRAMES];
    }

    Tick tick(long number) {
        return ticks[(int) (number % TICKS_KEPT)];
    }

    void accept(float[] samples, int from, int count) {
        for (int done = 0; done < count; ) {
            int part = Math.min(count - done, staged.length - stagedCount);
            System.arraycopy(samples, from + done, staged, stagedCount, part);
            done += part;
            stagedCount += part;
            if (stagedCount == staged.length) {
                analyseBlock();
            }
        }
    }

    /** Fills the last tick up with silence, and starts afresh. */
    void flush() {
        while (stagedCount > 0 || blocks % Bins.TICK_BLOCKS != 0) {
            Arrays.fill(staged, stagedCount, staged.length, 0);
            analyseBlock();
        }
        Arrays.fill(dealt, 0);
        blocks = 0;
    }

    private void analyseBlock() {
        stagedCount = 0;
        clipped += FullScale.countAndMend(staged, staged.length);
        System.arraycopy(dealt, BLOCK_FRAMES, dealt, 0, dealt.length - BLOCK_FRAMES);
        for (int phase = 0; phase < phases; phase += TILE) {
            deal(phase, Math.min(phases, phase + TILE));
        }
        long number = blocks / Bins.TICK_BLOCKS;
        Tick tick = tick(number);
        float[] table = tick.blocks[(int) (blocks % Bins.TICK_BLOCKS)];
        Kernels.BEST.polyphase(dealt, branchStarts, branchWeights, BLOCK_FRAMES, table);
        fft.transform(table);
        Kernels.BEST.addPower(table, 2 * phases, BLOCK_FRAMES, lanePower);
        if (++blocks % Bins.TICK_BLOCKS == 0) {
            measure(tick);
            tick.number = number;
            listener.accept(tick);
        }
    }

    private void deal(int fromPhase, int toPhase) {
        for (int frame = 0; frame < BLOCK_FRAMES; frame++) {
            int source = 2 * phases * frame;
            for (int phase = fromPhase; phase < toPhase; phase++) {
                dealt[2 * ROW * phase + HISTORY + frame] = staged[source + 2 * phase];
                dealt[2 * ROW * phase + ROW + HISTORY + frame] = staged[source + 2 * phase + 1];
            }
        }
    }

    private void measure(Tick tick) {
        for (int bin = -phases; bin < phases; bin++) {
            int row = fft.rowOf(bin) * BLOCK_FRAMES;
            float energy = 0;
            for (int lane = row; lane < row + BLOCK_FRAMES; lane += 4) {
                energy += (lanePower[lane] + lanePower[lane + 1]) + (lanePower[lane + 2] + lanePower[lane + 3]);
            }
            tick.power[phases + bin] = energy / Bins.TICK_FRAMES;
        }
        Arrays.fill(lanePower, 0);
        // Either part of a sample may be the one that clips.
        tick.clippedFraction = Math.min(1, 2.0 * clipped / (Bins.TICK_BLOCKS * staged.length));
        clipped = 0;
    }

    private void layOutBranches() {
        double length = FILTER_FRAMES * phases;
        for (int row = 0; row < branchStarts.length; row++) {
            int branch = row / 2;
            branchStarts[row] = ROW * (2 * (branch % phases) + row % 2) + branch / phases;
            for (int tap = 0; tap < BRANCH_TAPS; tap++) {
                branchWeights[BRANCH_TAPS * row + tap] =
                        (float) (Bins.prototype((branch + 2 * phases * tap) / length) / length);
            }
        }
    }
}
