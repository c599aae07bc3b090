package org.rhinewatch.agent.receiver;

import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.rhinewatch.agent.ais.DiscriminatorChain;
import org.rhinewatch.agent.audio.AudioChain;
import org.rhinewatch.agent.band.BandChain;
import org.rhinewatch.agent.clock.SignalClock;
import org.rhinewatch.agent.transmission.Chain;
import org.rhinewatch.agent.transmission.ClockedOutlet;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Body;
import org.rhinewatch.core.frame.Reception;

/** Opens the receiver that fits a tuning. */
public final class Receivers {
    private static final int LOWEST_AUDIO_RATE_HZ = 6_000;
    private static final int HIGHEST_AUDIO_RATE_HZ = 768_000;
    private static final int LOWEST_IQ_RATE_HZ = 12_000;
    private static final int LOWEST_HF_IQ_RATE_HZ = 6_000;
    private static final int HIGHEST_IQ_RATE_HZ = 25_000_000;

    /** So much of the band must lie on either side of a channel's centre. */
    private static final int CHANNEL_REACH_HZ = 6_000;

    private Receivers() {}

    /**
     * @param frames is called on the thread that gives the samples
     * @throws IllegalArgumentException with a sentence for the user, where tuning and rate cannot be received
     */
    public static Receiver open(Tuning tuning, double rateHz, SignalClock clock, BiConsumer<Reception, Body> frames) {
        List<Channel> channels = channels(tuning, rateHz);
        ClockedOutlet outlet = new ClockedOutlet(rateHz, clock, frames);
        if (tuning instanceof Tuning.HfIq iq) {
            return HfReceivers.open(iq, rateHz, outlet);
        }
        if (tuning instanceof Tuning.HfAudio audio) {
            return HfReceivers.open(audio, rateHz, outlet);
        }
        if (tuning instanceof Tuning.Iq iq) {
            return new StreamReceiver(
                    BandChain.of(iq.centerHz(), rateHz, iq.correctionPpm(), channels, outlet), channels, rateHz, 2);
        }
        Channel channel = channels.get(0);
        Chain chain = channel.isTdma()
                ? new DiscriminatorChain(channel, rateHz, outlet)
                : new AudioChain(channel, rateHz, outlet);
        return new StreamReceiver(chain, channels, rateHz, 1);
    }

    /**
     * The VHF channels that a receiver would listen to, by rising frequency.
     *
     * @throws IllegalArgumentException as {@link #open} does
     */
    public static List<Channel> channels(Tuning tuning, double rateHz) {
        if (tuning instanceof Tuning.Iq iq) {
            requireRate("IQ", rateHz, LOWEST_IQ_RATE_HZ, HIGHEST_IQ_RATE_HZ);
            return iq.channels().isEmpty() ? allInBand(iq, rateHz) : chosenInBand(iq, rateHz);
        }
        if (tuning instanceof Tuning.HfIq iq) {
            requireRate("IQ", rateHz, LOWEST_HF_IQ_RATE_HZ, HIGHEST_IQ_RATE_HZ);
            HfReceivers.frequencies(iq, rateHz);
            return List.of();
        }
        if (tuning instanceof Tuning.HfAudio) {
            requireRate("Audio", rateHz, LOWEST_AUDIO_RATE_HZ, HIGHEST_AUDIO_RATE_HZ);
            return List.of();
        }
        Channel channel = ((Tuning.Audio) tuning).channel();
        if (channel.isAsm()) {
            throw new IllegalArgumentException("Channel " + channel + " is not received from audio; give it as IQ.");
        }
        if (channel.isTdma()) {
            requireRate("Audio of AIS", rateHz, DiscriminatorChain.LOWEST_RATE_HZ, HIGHEST_AUDIO_RATE_HZ);
        } else {
            requireRate("Audio", rateHz, LOWEST_AUDIO_RATE_HZ, HIGHEST_AUDIO_RATE_HZ);
        }
        return List.of(channel);
    }

    private static List<Channel> allInBand(Tuning.Iq iq, double rateHz) {
        List<Channel> channels = Channel.all().stream()
                .filter(channel -> isInBand(channel, iq, rateHz))
                .toList();
        if (channels.isEmpty()) {
            throw new IllegalArgumentException(
                    "No channel lies in the band of " + band(iq, rateHz) + "; centre and rate are in Hz.");
        }
        return channels;
    }

    private static List<Channel> chosenInBand(Tuning.Iq iq, double rateHz) {
        for (Channel channel : iq.channels()) {
            if (!isInBand(channel, iq, rateHz)) {
                throw new IllegalArgumentException(String.format(
                        Locale.ROOT,
                        "Channel %s (%.3f MHz) does not fit in the band of %s.",
                        channel,
                        channel.frequencyHz() / 1e6,
                        band(iq, rateHz)));
            }
        }
        return iq.channels().stream().distinct().sorted().toList();
    }

    private static boolean isInBand(Channel channel, Tuning.Iq iq, double rateHz) {
        return Math.abs((double) channel.frequencyHz() - iq.centerHz()) + CHANNEL_REACH_HZ <= rateHz / 2;
    }

    private static String band(Tuning.Iq iq, double rateHz) {
        return String.format(
                Locale.ROOT,
                "%.3f to %.3f MHz",
                (iq.centerHz() - rateHz / 2) / 1e6,
                (iq.centerHz() + rateHz / 2) / 1e6);
    }

    private static void requireRate(String kind, double rateHz, int lowestHz, int highestHz) {
        if (!(rateHz >= lowestHz && rateHz <= highestHz)) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT, "%s needs a rate of %d to %d Hz, not %.0f.", kind, lowestHz, highestHz, rateHz));
        }
    }
}
