package org.rhinewatch.agent.band;

import static org.rhinewatch.agent.band.Bins.BLOCK_FRAMES;
import static org.rhinewatch.agent.band.Bins.FILTER_FRAMES;
import static org.rhinewatch.agent.band.Bins.TICK_FRAMES;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.rhinewatch.agent.dsp.Kernels;
import org.rhinewatch.agent.dsp.Resampler;
import org.rhinewatch.agent.dsp.RowFft;
import org.rhinewatch.agent.dsp.Tape;
import org.rhinewatch.agent.dsp.Taps;

/** The synthesis half of the channeliser: one channel's bins, joined into samples around its carrier. */
final class ChannelSynthesis {
    /** For voice and DSC. */
    static final int RATE_HZ = 19_200;

    private static final int SIZE = 16;
    private static final int PHASES = SIZE / 2;
    private static final int HISTORY = FILTER_FRAMES - 1;
    private static final int ROW = HISTORY + TICK_FRAMES;
    private static final int TICK_SAMPLES = PHASES * TICK_FRAMES;
    private static final RowFft FFT = new RowFft(SIZE, TICK_FRAMES);
    private static final Taps[] BRANCHES =
            IntStream.range(0, PHASES).mapToObj(ChannelSynthesis::branch).toArray(Taps[]::new);

    private final double joinedRateHz;
    private final Resampler resampler;
    private final float[] table = FFT.newTable();
    private final float[] frames = new float[2 * SIZE * ROW];
    private final float[] byPhase = new float[2 * TICK_SAMPLES];
    private final float[] re = new float[TICK_SAMPLES];
    private final float[] im = new float[TICK_SAMPLES];
    private final Tape reTape;
    private final Tape imTape;
    private final float[] frameCos = new float[TICK_FRAMES];
    private final float[] frameSin = new float[TICK_FRAMES];
    private double mixerStep = Double.NaN;
    private double mixerAngle;
    private long produced;

    /**
     * @param resampler from the joined rate; channels share it
     * @param mostTaken how many samples are taken at a time
     */
    ChannelSynthesis(Bins bins, Resampler resampler, int mostTaken) {
        this.joinedRateHz = joinedRateHz(bins);
        this.resampler = resampler;
        int memory = TICK_SAMPLES + 2 * (int) resampler.inputNeeded(mostTaken);
        reTape = new Tape(memory);
        imTape = new Tape(memory);
    }

    static double joinedRateHz(Bins bins) {
        return SIZE * bins.widthHz();
    }

    static Resampler resampler(Bins bins, int rateHz) {
        double joinedRateHz = joinedRateHz(bins);
        return new Resampler(joinedRateHz, rateHz, Bins.CHANNEL_REACH_HZ, joinedRateHz - Bins.CHANNEL_REACH_HZ);
    }

    /** The time of the first sample that a tick gives, from the first sample that the bank took. */
    static double startS(Bins bins, long tick) {
        return (tick * TICK_FRAMES - HISTORY) * bins.frameS();
    }

    void add(Tick tick, Bins.Window window) {
        gather(tick, window);
        FFT.transform(table);
        System.arraycopy(frames, TICK_FRAMES, frames, 0, frames.length - TICK_FRAMES);
        for (int sample = 0; sample < SIZE; sample++) {
            // The forward transform read backwards is the inverse one.
            int row = FFT.binAt(-sample);
            System.arraycopy(table, row, frames, 2 * ROW * sample + HISTORY, TICK_FRAMES);
            System.arraycopy(table, row + TICK_FRAMES, frames, 2 * ROW * sample + ROW + HISTORY, TICK_FRAMES);
        }
        for (int phase = 0; phase < PHASES; phase++) {
            Kernels.BEST.weightedSum(BRANCHES[phase], frames, 0, byPhase, phase * TICK_FRAMES, TICK_FRAMES);
            Kernels.BEST.weightedSum(
                    BRANCHES[phase], frames, ROW, byPhase, TICK_SAMPLES + phase * TICK_FRAMES, TICK_FRAMES);
        }
        mixDown(-2 * Math.PI * window.centreHz() / joinedRateHz);
        reTape.append(re, 0, TICK_SAMPLES);
        imTape.append(im, 0, TICK_SAMPLES);
    }

    boolean has(int count) {
        return reTape.end() >= resampler.inputNeeded(produced + count);
    }

    /** Past the last tick it gives silence. */
    void take(float[] intoRe, float[] intoIm, int at, int count) {
        resampler.read(reTape, produced, intoRe, at, count);
        resampler.read(imTape, produced, intoIm, at, count);
        produced += count;
    }

    private void gather(Tick tick, Bins.Window window) {
        Arrays.fill(table, 0);
        for (int i = 0; i < window.weights().length; i++) {
            int bin = window.first() + i;
            int from = tick.rowAt(bin);
            int to = FFT.sampleAt(bin & (SIZE - 1));
            for (int block = 0; block < tick.blocks.length; block++) {
                System.arraycopy(tick.blocks[block], from, table, to + block * BLOCK_FRAMES, BLOCK_FRAMES);
                System.arraycopy(
                        tick.blocks[block],
                        from + BLOCK_FRAMES,
                        table,
                        to + TICK_FRAMES + block * BLOCK_FRAMES,
                        BLOCK_FRAMES);
            }
            float weight = window.weights()[i];
            for (int at = to; weight < 1 && at < to + 2 * TICK_FRAMES; at++) {
                table[at] *= weight;
            }
        }
    }

    private void mixDown(double step) {
        if (step != mixerStep) {
            mixerStep = step;
            for (int i = 0; i < TICK_FRAMES; i++) {
                frameCos[i] = (float) Math.cos(step * PHASES * i);
                frameSin[i] = (float) Math.sin(step * PHASES * i);
            }
        }
        for (int phase = 0; phase < PHASES; phase++) {
            float startCos = (float) Math.cos(mixerAngle + step * phase);
            float startSin = (float) Math.sin(mixerAngle + step * phase);
            for (int frame = 0; frame < TICK_FRAMES; frame++) {
                float cos = startCos * frameCos[frame] - startSin * frameSin[frame];
                float sin = startCos * frameSin[frame] + startSin * frameCos[frame];
                float x = byPhase[phase * TICK_FRAMES + frame];
                float y = byPhase[TICK_SAMPLES + phase * TICK_FRAMES + frame];
                re[frame * PHASES + phase] = x * cos - y * sin;
                im[frame * PHASES + phase] = x * sin + y * cos;
            }
        }
        mixerAngle = (mixerAngle + step * TICK_SAMPLES) % (2 * Math.PI);
    }

    private static Taps branch(int phase) {
        int[] offsets = new int[FILTER_FRAMES];
        float[] weights = new float[FILTER_FRAMES];
        for (int back = 0; back < FILTER_FRAMES; back++) {
            int tap = phase + back * PHASES;
            offsets[back] = 2 * ROW * (tap % SIZE) + HISTORY - back;
            weights[back] = (float) (Bins.prototype((double) tap / (FILTER_FRAMES * PHASES)) / FILTER_FRAMES);
        }
        return new Taps(offsets, weights);
    }
}
