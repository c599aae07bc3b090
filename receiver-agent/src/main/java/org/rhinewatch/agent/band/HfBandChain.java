package org.rhinewatch.agent.band;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.rhinewatch.agent.dsp.Resampler;
import org.rhinewatch.agent.hf.Call;
import org.rhinewatch.agent.hf.HfModem;
import org.rhinewatch.agent.hf.HfReceiver;
import org.rhinewatch.agent.transmission.Chain;
import org.rhinewatch.agent.transmission.ClockedOutlet;
import org.rhinewatch.agent.transmission.InputMeter;

/** The DSC frequencies of MF and HF in a band of IQ, each joined from the few bins around it. */
public final class HfBandChain implements Chain {
    /** A call's mirror image is inverted, and is read within so long of the call itself. */
    private static final double IMAGE_WAIT_S = 1;

    private static final double SAME_START_S = 0.05;

    private final Bins bins;
    private final PolyphaseBank bank;
    private final Spectrum spectrum;
    private final Resampler resampler;
    private final CentreSpike spike = new CentreSpike();
    private final InputMeter meter = new InputMeter();
    private final List<Frequency> frequencies;
    private final List<Held> recent = new ArrayList<>();
    private final float[] re = new float[HfReceiver.BLOCK];
    private final float[] im = new float[HfReceiver.BLOCK];
    private double endS;

    private record Held(HfReceiver receiver, Call call, double dueS) {}

    public HfBandChain(long centerHz, double rateHz, List<Long> frequenciesHz, ClockedOutlet outlet) {
        bins = Bins.forRate(rateHz);
        bank = new PolyphaseBank(bins, this::accept);
        spectrum = new Spectrum(bins);
        resampler = HfModem.resampler(ChannelSynthesis.joinedRateHz(bins));
        frequencies = frequenciesHz.stream()
                .map(hertz -> new Frequency(
                        bins.window((double) hertz - centerHz, 2 * bins.widthHz()),
                        new HfReceiver(hertz, outlet, this::hear)))
                .toList();
    }

    @Override
    public void begin(double startS) {
        endS = Double.POSITIVE_INFINITY;
        spike.forget();
        for (Frequency frequency : frequencies) {
            frequency.synthesis = new ChannelSynthesis(bins, resampler, HfReceiver.BLOCK);
            frequency.receiver.begin(startS, startS + ChannelSynthesis.startS(bins, 0));
        }
    }

    @Override
    public void accept(float[] samples, int from, int count) {
        bank.accept(samples, from, count);
    }

    @Override
    public void end(double atS, long lostSamples) {
        endS = atS;
        bank.flush();
        for (Frequency frequency : frequencies) {
            while (frequency.receiver.nextS() < atS) {
                frequency.pass();
            }
            frequency.receiver.end(atS);
        }
        release(Double.POSITIVE_INFINITY);
    }

    @Override
    public InputMeter.Reading takeReading() {
        return meter.take();
    }

    @Override
    public OptionalDouble noisePower() {
        return frequencies.get(frequencies.size() / 2).receiver.noisePower();
    }

    private void accept(Tick tick) {
        spike.clean(tick, spectrum.floor(0));
        if (Double.isInfinite(endS)) {
            spectrum.add(tick, false);
            meter.add(spectrum.totalPower(), tick.clippedFraction);
        }
        for (Frequency frequency : frequencies) {
            frequency.synthesis.add(tick, frequency.window);
            while (frequency.synthesis.has(HfReceiver.BLOCK)) {
                frequency.pass();
            }
        }
        release(frequencies.get(0).receiver.nextS());
    }

    private void hear(HfReceiver receiver, Call call) {
        if (!call.isInverted()) {
            receiver.report(call);
        }
        // An image that cannot be read is given up only after some silence.
        double waitS = call.isInverted() ? IMAGE_WAIT_S : 20 * IMAGE_WAIT_S;
        recent.add(new Held(receiver, call, receiver.nextS() + waitS));
    }

    private void release(double nowS) {
        for (Held held : recent) {
            if (held.dueS() <= nowS && held.call().isInverted() && !isImage(held.call())) {
                held.receiver().report(held.call());
            }
        }
        recent.removeIf(held -> held.dueS() <= nowS);
    }

    private boolean isImage(Call inverted) {
        return recent.stream()
                .map(Held::call)
                .anyMatch(call -> !call.isInverted()
                        && call.power() > inverted.power()
                        && Math.abs(call.phasingS() - inverted.phasingS()) < SAME_START_S);
    }

    private final class Frequency {
        private final Bins.Window window;
        private final HfReceiver receiver;
        private ChannelSynthesis synthesis = new ChannelSynthesis(bins, resampler, HfReceiver.BLOCK);

        Frequency(Bins.Window window, HfReceiver receiver) {
            this.window = window;
            this.receiver = receiver;
        }

        void pass() {
            synthesis.take(re, im, 0, HfReceiver.BLOCK);
            receiver.accept(re, im, endS);
        }
    }
}
