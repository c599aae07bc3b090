package org.rhinewatch.agent.hf;

import java.util.OptionalDouble;
import org.rhinewatch.agent.dsp.Resampler;
import org.rhinewatch.agent.transmission.Chain;
import org.rhinewatch.agent.transmission.InputMeter;
import org.rhinewatch.agent.transmission.Outlet;

/** One MF or HF frequency from a receiver's audio, in which it lies at about 1700 Hz. */
public final class SidebandChain implements Chain {
    private final double rateHz;
    private final Resampler resampler;
    private final HfReceiver receiver;
    private final InputMeter meter = new InputMeter();
    private final float[] intake = new float[Downconverter.INTAKE];
    private final float[] re = new float[HfReceiver.BLOCK];
    private final float[] im = new float[HfReceiver.BLOCK];
    private Downconverter converter;
    private int taken;

    public SidebandChain(long frequencyHz, double rateHz, Outlet outlet) {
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
        for (int done = 0; done < count; ) {
            int part = Math.min(count - done, intake.length - taken);
            System.arraycopy(samples, from + done, intake, taken, part);
            done += part;
            taken += part;
            if (taken == intake.length) {
                takeIn();
                while (converter.has(HfReceiver.BLOCK)) {
                    pass(Double.POSITIVE_INFINITY);
                }
            }
        }
    }

    @Override
    public void end(double endS, long lostSamples) {
        takeIn();
        while (receiver.nextS() < endS) {
            pass(endS);
        }
        receiver.end(endS);
    }

    @Override
    public InputMeter.Reading takeReading() {
        return meter.take();
    }

    @Override
    public OptionalDouble noisePower() {
        return receiver.noisePower();
    }

    @Override
    public OptionalDouble tunerErrorHz() {
        return OptionalDouble.empty();
    }

    private void takeIn() {
        meter.mendAndAdd(intake, taken);
        converter.add(intake, 0, taken);
        taken = 0;
    }

    private void pass(double endS) {
        converter.take(re, im, 0, HfReceiver.BLOCK);
        receiver.accept(re, im, endS);
    }
}
