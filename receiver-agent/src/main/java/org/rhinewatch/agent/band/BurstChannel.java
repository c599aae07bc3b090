package org.rhinewatch.agent.band;

import static org.rhinewatch.agent.tdma.Baseband.RATE_HZ;
import static org.rhinewatch.agent.tdma.Baseband.SLOT_SAMPLES;

import java.util.NavigableMap;
import java.util.TreeMap;
import org.rhinewatch.agent.ais.IqDemodulator;
import org.rhinewatch.agent.asm.AsmDemodulator;
import org.rhinewatch.agent.dsp.Decibels;
import org.rhinewatch.agent.dsp.Resampler;
import org.rhinewatch.agent.dsp.Rounding;
import org.rhinewatch.agent.tdma.Burst;
import org.rhinewatch.agent.tdma.BurstReceiver;
import org.rhinewatch.agent.tdma.Cells;
import org.rhinewatch.agent.tdma.Gauge;
import org.rhinewatch.agent.tdma.SlotGrid;
import org.rhinewatch.agent.transmission.ClockedOutlet;
import org.rhinewatch.agent.transmission.Levels;
import org.rhinewatch.core.channel.Channel;

/**
 * One channel of the band that carries AIS or ASM. A burst is over before a tuner could follow it, so the channel is
 * joined from its bins one tick late, tuned by what the next tick holds.
 */
final class BurstChannel implements Gauge {
    /** The band's floor is read from its quietest bins, so a channel's own noise may lie this far over it. */
    private static final double OVER_BAND_FLOOR = 2;

    /** Longer than a burst takes to be reported. */
    private static final double TUNINGS_KEPT_S = 2;

    private final Channel channel;
    private final Band band;
    private final double nominalHz;
    private final Resampler resampler;
    private final BurstTuning tuning;
    private final BurstReceiver receiver;
    private final float[] re = new float[SLOT_SAMPLES];
    private final float[] im = new float[SLOT_SAMPLES];

    /** Where the samples were centred, by the time from which on. */
    private final NavigableMap<Double, Double> tunedHz = new TreeMap<>();

    private ChannelSynthesis synthesis;
    private double originS;
    private long ticksSeen;

    /** @param nominalHz from the centre of the band */
    BurstChannel(Channel channel, double nominalHz, Band band, SlotGrid grid, ClockedOutlet outlet) {
        this.channel = channel;
        this.band = band;
        this.nominalHz = nominalHz;
        resampler = ChannelSynthesis.resampler(band.bins(), RATE_HZ);
        synthesis = new ChannelSynthesis(band.bins(), resampler, SLOT_SAMPLES);
        tuning = new BurstTuning(band.bins(), band.tuner(), nominalHz, channel.isTdma() && !channel.isAsm());

        receiver = new BurstReceiver(
                channel, channel.isAsm() ? new AsmDemodulator() : new IqDemodulator(channel), this, grid, outlet);
    }

    /** In 25 kHz. */
    double noisePower() {
        return inReference(receiver.noise());
    }

    void begin(double startS) {
        originS = startS;
        ticksSeen = 0;
        synthesis = new ChannelSynthesis(band.bins(), resampler, SLOT_SAMPLES);
        tunedHz.clear();
        tunedHz.put(Double.NEGATIVE_INFINITY, tuning.window().centreHz());
        receiver.begin(startS, startS + ChannelSynthesis.startS(band.bins(), 0));
    }

    /** @param endS no sample after this time is real */
    void accept(Tick tick, double endS) {
        if (ticksSeen++ > 0) {
            join(band.bank().tick(tick.number - 1), tick, endS);
        }
    }

    void end(double endS) {
        if (ticksSeen > 0) {
            Tick last = band.bank().tick(ticksSeen - 1);
            join(last, last, endS);
            pass(endS);
        }
        receiver.end(endS);
    }

    @Override
    public double highestNoise() {
        return OVER_BAND_FLOOR
                * band.spectrum().floorAt(nominalHz)
                * RATE_HZ
                / band.bins().widthHz();
    }

    @Override
    public Levels heard(Burst burst, double startS, double noise) {
        double middleS = startS + burst.length() / 2 / RATE_HZ;
        double centreHz = tunedHz.headMap(middleS, true).lastEntry().getValue();
        double offsetHz = centreHz + burst.offsetHz() - nominalHz;
        band.tuner().add(new TuningClue(TuningClue.Kind.DATA_LINK, channel.frequencyHz() + offsetHz, channel.name()));
        return new Levels(
                noise > 0 ? Decibels.rounded(burst.power() / inReference(noise)) : null,
                Decibels.rounded(burst.power()),
                Rounding.toDecimals(offsetHz, 0));
    }

    @Override
    public Double noiseDbfs(double noise) {
        return Decibels.rounded(inReference(noise));
    }

    private void join(Tick tick, Tick next, double endS) {
        if (tuning.follow(tick, next, receiver.noise() * band.bins().widthHz() / RATE_HZ)) {
            double nowS = originS + ChannelSynthesis.startS(band.bins(), tick.number);
            tunedHz.put(nowS, tuning.window().centreHz());
            tunedHz.headMap(tunedHz.headMap(nowS - TUNINGS_KEPT_S).lastKey()).clear();
        }
        synthesis.add(tick, tuning.window());
        while (synthesis.has(SLOT_SAMPLES)) {
            pass(endS);
        }
    }

    private void pass(double endS) {
        synthesis.take(re, im, 0, SLOT_SAMPLES);
        double bandwidthHz =
                Math.max(1, tuning.window().noiseBins()) * band.bins().widthHz();
        float scale = (float) (RATE_HZ / bandwidthHz / Cells.SAMPLES);
        for (int from = 0; from < SLOT_SAMPLES && receiver.nextCellEndS() <= endS; from += Cells.SAMPLES) {
            receiver.accept(re, im, from, scale * energy(from));
        }
    }

    private float energy(int from) {
        float across = 0;
        float up = 0;
        for (int i = from; i < from + Cells.SAMPLES; i += 2) {
            across += re[i] * re[i] + re[i + 1] * re[i + 1];
            up += im[i] * im[i] + im[i + 1] * im[i + 1];
        }
        return across + up;
    }

    private static double inReference(double noise) {
        return noise * Conditions.REFERENCE_HZ / RATE_HZ;
    }
}
