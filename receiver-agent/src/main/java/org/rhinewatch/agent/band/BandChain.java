package org.rhinewatch.agent.band;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.rhinewatch.agent.tdma.SlotGrid;
import org.rhinewatch.agent.transmission.Chain;
import org.rhinewatch.agent.transmission.ClockedOutlet;
import org.rhinewatch.agent.transmission.InputMeter;
import org.rhinewatch.agent.transmission.TunerState;
import org.rhinewatch.core.channel.Channel;

/** The bank, the removal of what the receiver itself adds, and then every channel. */
public final class BandChain implements Chain {
    /** How far from its channel a burst may reach, with the tuner's error. */
    private static final double MISTUNED_REACH_HZ = TunerError.GREATEST_HZ + 5_000;

    private static final double WATCHED_AFTER_S = 0.7;

    private final PolyphaseBank bank;
    private final Spectrum spectrum;
    private final ImageCanceller images;
    private final CentreSpike spike = new CentreSpike();
    private final TunerError tuner;
    private final BandHistory history;
    private final Examiner examiner;
    private final InputMeter meter = new InputMeter();
    private final List<ChannelReceiver> channels = new ArrayList<>();
    private final SlotGrid grid;
    private final List<BurstChannel> burstChannels;
    private OptionalDouble endS = OptionalDouble.empty();
    private boolean measured;
    private boolean carrierOn;
    private double watchedUntilS;

    private BandChain(long centerHz, double rateHz, int correctionPpm, List<Channel> channels, ClockedOutlet outlet) {
        Bins bins = Bins.forRate(rateHz);
        bank = new PolyphaseBank(bins, this::accept);
        spectrum = new Spectrum(bins);
        images = new ImageCanceller(bins);
        tuner = new TunerError(centerHz, correctionPpm);
        history = new BandHistory(bins);
        examiner = new Examiner(bins, history, tuner, this.channels);
        Band band = new Band(
                bins,
                bank,
                spectrum,
                tuner,
                new Echoes(),
                ChannelSynthesis.resampler(bins, ChannelSynthesis.RATE_HZ),
                new ArrayList<>());
        ClockedOutlet unreported = new ClockedOutlet(outlet.rateHz(), outlet.clock(), (reception, body) -> {});
        for (Channel channel : Channel.all()) {
            double nominalHz = (double) channel.frequencyHz() - centerHz;
            if (!channel.isTdma() && channels.contains(channel)) {
                this.channels.add(new ChannelReceiver(channel, nominalHz, band, outlet, examiner));
            } else if (!channel.isTdma() && Math.abs(nominalHz) < rateHz / 2 && isBesideAny(channel, channels)) {
                this.channels.add(new ChannelReceiver(channel, nominalHz, band, unreported, examiner));
            }
        }
        grid = new SlotGrid(outlet);
        burstChannels = channels.stream()
                .filter(channel -> channel.isTdma() || Channel.LONG_RANGE.contains(channel))
                .map(channel ->
                        new BurstChannel(channel, (double) channel.frequencyHz() - centerHz, band, grid, outlet))
                .toList();
    }

    /** A wanted channel's neighbours are listened to as well, since a mistuned receiver finds its traffic there. */
    private static boolean isBesideAny(Channel channel, List<Channel> wanted) {
        return wanted.stream()
                .anyMatch(other ->
                        !other.isTdma() && Math.abs(other.frequencyHz() - channel.frequencyHz()) == Channel.SPACING_HZ);
    }

    /** Speech is judged against its neighbours, so only a band without it is narrowed first. */
    public static Chain of(
            long centerHz, double rateHz, int correctionPpm, List<Channel> channels, ClockedOutlet outlet) {
        double reachHz = 0;
        for (Channel channel : channels) {
            reachHz = Math.max(reachHz, Math.abs(channel.frequencyHz() - centerHz) + MISTUNED_REACH_HZ);
        }
        int factor = channels.stream().allMatch(Channel::isTdma) ? Narrower.factor(rateHz, reachHz) : 1;
        Chain chain = new BandChain(centerHz, rateHz / factor, correctionPpm, channels, outlet);
        return factor == 1 ? chain : new Narrower(rateHz, reachHz, factor, chain);
    }

    @Override
    public void begin(double startS) {
        endS = OptionalDouble.empty();
        spike.forget();
        history.begin(startS);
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
        channels.forEach(channel -> channel.finish(atS, lostSamples));
        examiner.advance(Double.POSITIVE_INFINITY);
        channels.forEach(channel -> channel.end(atS));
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
    public Optional<TunerState> tuner() {
        return tuner.state();
    }

    @Override
    public void samplesAreFastBy(double ppm) {
        tuner.samplesAreFastBy(ppm);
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
        if (!channels.isEmpty()) {
            watchedUntilS = carrierOn ? history.endS() + WATCHED_AFTER_S : watchedUntilS;
            history.add(tick, spectrum, history.endS() < watchedUntilS);
            examiner.advance(history.endS());
        }
        for (BurstChannel channel : burstChannels) {
            channel.accept(tick, Double.POSITIVE_INFINITY);
        }
    }
}
