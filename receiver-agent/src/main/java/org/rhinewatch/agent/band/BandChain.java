package org.rhinewatch.agent.band;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.rhinewatch.agent.tdma.SlotGrid;
import org.rhinewatch.agent.transmission.Chain;
import org.rhinewatch.agent.transmission.ClockedOutlet;
import org.rhinewatch.agent.transmission.InputMeter;
import org.rhinewatch.core.channel.Channel;

/** The bank, the removal of what the receiver itself adds, and then every channel. */
public final class BandChain implements Chain {
    /** How far from its channel a burst may reach, with the tuner's error. */
    private static final double MISTUNED_REACH_HZ = 17_000;

    private final PolyphaseBank bank;
    private final Spectrum spectrum;
    private final ImageCanceller images;
    private final CentreSpike spike = new CentreSpike();
    private final TunerError tuner = new TunerError();
    private final InputMeter meter = new InputMeter();
    private final List<ChannelReceiver> channels;
    private final SlotGrid grid;
    private final List<BurstChannel> burstChannels;
    private OptionalDouble endS = OptionalDouble.empty();
    private boolean measured;
    private boolean carrierOn;

    private BandChain(long centerHz, double rateHz, List<Channel> channels, ClockedOutlet outlet) {
        Bins bins = Bins.forRate(rateHz);
        bank = new PolyphaseBank(bins, this::accept);
        spectrum = new Spectrum(bins);
        images = new ImageCanceller(bins);
        Band band = new Band(
                bins, bank, spectrum, tuner, new Echoes(), ChannelSynthesis.resampler(bins, ChannelSynthesis.RATE_HZ));
        this.channels = channels.stream()
                .filter(channel -> !channel.isTdma())
                .map(channel -> new ChannelReceiver(channel, (double) channel.frequencyHz() - centerHz, band, outlet))
                .toList();
        grid = new SlotGrid(outlet);
        burstChannels = channels.stream()
                .filter(channel -> channel.isTdma() || Channel.LONG_RANGE.contains(channel))
                .map(channel ->
                        new BurstChannel(channel, (double) channel.frequencyHz() - centerHz, band, grid, outlet))
                .toList();
    }

    /** Speech is judged against its neighbours, so only a band without it is narrowed first. */
    public static Chain of(long centerHz, double rateHz, List<Channel> channels, ClockedOutlet outlet) {
        double reachHz = 0;
        for (Channel channel : channels) {
            reachHz = Math.max(reachHz, Math.abs(channel.frequencyHz() - centerHz) + MISTUNED_REACH_HZ);
        }
        int factor = channels.stream().allMatch(Channel::isTdma) ? Narrower.factor(rateHz, reachHz) : 1;
        Chain chain = new BandChain(centerHz, rateHz / factor, channels, outlet);
        return factor == 1 ? chain : new Narrower(rateHz, reachHz, factor, chain);
    }

    @Override
    public void begin(double startS) {
        endS = OptionalDouble.empty();
        spike.forget();
        channels.forEach(channel -> channel.begin(startS));
        grid.forget();
        burstChannels.forEach(channel -> channel.begin(startS));
    }

    @Override
    public void accept(float[] samples, int from, int count) {
        bank.accept(samples, from, count);
    }

    @Override
    public void end(double atS, long lostSamples) {
        endS = OptionalDouble.of(atS);
        bank.flush();
        channels.forEach(channel -> channel.end(atS, lostSamples));
        burstChannels.forEach(channel -> channel.end(atS));
    }

    @Override
    public InputMeter.Reading takeReading() {
        return meter.take();
    }

    /** The median channel's. */
    @Override
    public OptionalDouble noisePower() {
        return measured
                ? DoubleStream.concat(
                                channels.stream().mapToDouble(ChannelReceiver::noisePower),
                                burstChannels.stream().mapToDouble(BurstChannel::noisePower))
                        .sorted()
                        .skip((channels.size() + burstChannels.size()) / 2)
                        .findFirst()
                : OptionalDouble.empty();
    }

    @Override
    public OptionalDouble tunerErrorHz() {
        return tuner.known();
    }

    private void accept(Tick tick) {
        if (endS.isPresent()) {
            spike.clean(tick, 0);
            images.clean(tick, spectrum);
            channels.forEach(channel -> channel.acceptLast(tick, endS.getAsDouble()));
            burstChannels.forEach(channel -> channel.accept(tick, endS.getAsDouble()));
            return;
        }
        spike.clean(tick, spectrum.floor(0));
        images.clean(tick, spectrum);
        spectrum.add(tick, carrierOn);
        meter.add(spectrum.totalPower(), tick.clippedFraction);
        measured = true;
        carrierOn = false;
        for (ChannelReceiver channel : channels) {
            channel.accept(tick);
            carrierOn |= channel.isKeyed();
        }
        for (BurstChannel channel : burstChannels) {
            channel.accept(tick, Double.POSITIVE_INFINITY);
        }
    }
}
