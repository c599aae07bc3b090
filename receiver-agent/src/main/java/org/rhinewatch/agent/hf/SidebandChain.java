package org.rhinewatch.agent.hf;

import java.util.OptionalDouble;
import org.rhinewatch.agent.dsp.Resampler;
import org.rhinewatch.agent.transmission.AudioIntake;
import org.rhinewatch.agent.transmission.Chain;
import org.rhinewatch.agent.transmission.ClockedOutlet;
import org.rhinewatch.agent.transmission.InputMeter;

/** One MF or HF frequency from a receiver's audio, in which it lies at about 1700 Hz. */
public final class SidebandChain implements Chain {
    private final double rateHz;
    private final Resampler resampler;
    private final HfReceiver receiver;
    private final AudioIntake intake = new AudioIntake(Downconverter.INTAKE, this::takeIn, this::passWholeBlocks);
    private final float[] re = new float[HfReceiver.BLOCK];
    private final float[] im = new float[HfReceiver.BLOCK];
    private Downconverter converter;

    public SidebandChain(long frequencyHz, double rateHz, ClockedOutlet outlet) {
        this.rateHz = rateHz;
        resampler = HfModem.resampler(rateHz);
        converter = new Downconverter(rateHz, resampler);
        receiver = new HfReceiver(frequencyHz, outlet, HfReceiver::report);
    }

    @Override
    public void begin(double startS) {
        converter = new Downconverter(rateHz, resampler);
        receiver.begin(startS, startS);
    }

    @Override
    public void accept(float[] samples, int from, int count) {
        intake.accept(samples, from, count);
    }

    @Override
    public void end(double endS, long lostSamples) {
        intake.flush();
        while (receiver.nextS() < endS) {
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
        return receiver.noisePower();
    }

    private void takeIn(float[] block, int count, int clipped) {
        converter.add(block, 0, count);
    }

    private void passWholeBlocks() {
        while (converter.has(HfReceiver.BLOCK)) {
            pass(Double.POSITIVE_INFINITY);
        }
    }

    private void pass(double endS) {
        converter.take(re, im, 0, HfReceiver.BLOCK);
        receiver.accept(re, im, endS);
    }
}
