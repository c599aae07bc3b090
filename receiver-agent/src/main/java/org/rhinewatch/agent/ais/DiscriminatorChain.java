package org.rhinewatch.agent.ais;

import static org.rhinewatch.agent.tdma.Baseband.RATE_HZ;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.dsp.Filters;
import org.rhinewatch.agent.dsp.Kernels;
import org.rhinewatch.agent.dsp.Resampler;
import org.rhinewatch.agent.dsp.Tape;
import org.rhinewatch.agent.dsp.Taps;
import org.rhinewatch.agent.tdma.Burst;
import org.rhinewatch.agent.tdma.BurstReceiver;
import org.rhinewatch.agent.tdma.Cells;
import org.rhinewatch.agent.tdma.Gauge;
import org.rhinewatch.agent.tdma.SlotGrid;
import org.rhinewatch.agent.transmission.AudioIntake;
import org.rhinewatch.agent.transmission.Chain;
import org.rhinewatch.agent.transmission.ClockedOutlet;
import org.rhinewatch.agent.transmission.InputMeter;
import org.rhinewatch.agent.transmission.Levels;
import org.rhinewatch.core.channel.Channel;

/**
 * An AIS channel from a discriminator's audio. That holds no carrier level, but a carrier quiets the hiss over the
 * signal's band, so a cell's level is the power in that band over the hiss.
 */
public final class DiscriminatorChain implements Chain, Gauge {
    /** Leaves some hiss over the signal. */
    public static final int LOWEST_RATE_HZ = 22_000;

    private static final int BLOCK = 4 * Cells.SAMPLES;
    private static final int INTAKE = 1_024;
    private static final int REACH = 16;
    private static final double HISS_FROM_HZ = 8_000;
    private static final Taps UNDER_HISS =
            Taps.successive(Filters.lowPass(2 * REACH + 1, HISS_FROM_HZ / RATE_HZ, REACH));

    /** Less than the last of sixteen bits, for a closed squelch that gives nothing but zeros. */
    private static final double SILENCE = 1e-10;

    private final double rateHz;
    private final Resampler resampler;
    private final SlotGrid grid;
    private final BurstReceiver receiver;
    private final AudioIntake intake = new AudioIntake(INTAKE, this::takeIn, this::passWholeBlocks);
    private final float[] audio = new float[BLOCK + 2 * REACH];
    private final float[] signal = new float[BLOCK];
    private final float[] nothing = new float[audio.length];
    private final int memory;
    private Tape tape;

    private long produced;

    public DiscriminatorChain(Channel channel, double rateHz, ClockedOutlet outlet) {
        this.rateHz = rateHz;
        double commonHz = Math.min(rateHz, RATE_HZ);
        resampler = new Resampler(rateHz, RATE_HZ, 0.4 * commonHz, 0.6 * commonHz);
        memory = INTAKE + 2 * (int) resampler.inputNeeded(audio.length);
        tape = new Tape(memory);
        grid = new SlotGrid(outlet);
        receiver = new BurstReceiver(channel, new AudioDemodulator(channel), this, grid, outlet);
    }

    @Override
    public void begin(double startS) {
        tape = new Tape(memory);
        produced = 0;
        grid.forget();
        // A moment of silence first, so that a burst may begin with the stream.
        int lead = (int) Math.ceil(2 * REACH * rateHz / RATE_HZ);
        tape.append(new float[lead], 0, lead);
        receiver.begin(startS, startS + (double) REACH / RATE_HZ - lead / rateHz);
    }

    @Override
    public void accept(float[] samples, int from, int count) {
        intake.accept(samples, from, count);
    }

    @Override
    public void end(double endS, long lostSamples) {
        intake.flush();
        while (receiver.nextCellEndS() <= endS) {
            pass(endS);
        }
        receiver.end(endS);
    }

    @Override
    public InputMeter.Reading takeReading() {
        return intake.takeReading();
    }

    @Override
    public OptionalDouble noisePower() {
        return OptionalDouble.empty();
    }

    @Override
    public double highestNoise() {
        return 0;
    }

    @Override
    public Levels heard(Burst burst, double startS, double noise) {
        return Levels.UNKNOWN;
    }

    @Override
    public @Nullable Double noiseDbfs(double noise) {
        return null;
    }

    private void takeIn(float[] block, int count, int clipped) {
        tape.append(block, 0, count);
    }

    private void passWholeBlocks() {
        while (tape.end() >= resampler.inputNeeded(produced + audio.length)) {
            pass(Double.POSITIVE_INFINITY);
        }
    }

    private void pass(double endS) {
        resampler.read(tape, produced, audio, 0, audio.length);
        produced += BLOCK;
        Kernels.BEST.weightedSum(UNDER_HISS, audio, 0, signal, 0, BLOCK);
        for (int from = 0; from < BLOCK && receiver.nextCellEndS() <= endS; from += Cells.SAMPLES) {
            receiver.accept(audio, nothing, REACH + from, quieting(from));
        }
    }

    private float quieting(int from) {
        double sum = 0;
        double squares = 0;
        double hiss = 0;
        for (int i = from; i < from + Cells.SAMPLES; i++) {
            double rest = audio[REACH + i] - signal[i];
            sum += signal[i];
            squares += (double) signal[i] * signal[i];
            hiss += rest * rest;
        }
        double least = SILENCE * Cells.SAMPLES;
        return (float) ((Math.max(0, squares - sum * sum / Cells.SAMPLES) + least) / (hiss + least));
    }
}
