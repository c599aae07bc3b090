package org.rhinewatch.agent.receiver;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.dsp.Decibels;
import org.rhinewatch.agent.dsp.Rounding;
import org.rhinewatch.agent.transmission.Chain;
import org.rhinewatch.agent.transmission.InputMeter;
import org.rhinewatch.agent.transmission.TunerState;
import org.rhinewatch.core.channel.Channel;

/** Counts the samples, and gives a chain each unbroken stretch of them. */
final class StreamReceiver implements Receiver {
    private final Chain chain;
    private final List<Channel> channels;
    private final double rateHz;
    private final int floatsPerSample;
    private long floats;
    private long floatsSinceHealth;
    private boolean inStretch;
    private volatile ReceiverHealth health = ReceiverHealth.UNKNOWN;

    StreamReceiver(Chain chain, List<Channel> channels, double rateHz, int floatsPerSample) {
        this.chain = chain;
        this.channels = channels;
        this.rateHz = rateHz;
        this.floatsPerSample = floatsPerSample;
    }

    @Override
    public void accept(float[] samples, int count) {
        if (count > 0 && !inStretch) {
            inStretch = true;
            chain.begin(seconds());
        }
        chain.accept(samples, 0, count);
        floats += count;
        floatsSinceHealth += count;
        if (floatsSinceHealth >= rateHz * floatsPerSample) {
            renewHealth();
        }
    }

    @Override
    public void lose(long samples) {
        if (samples > 0) {
            endStretch(samples);
            floats += samples * floatsPerSample - floats % floatsPerSample;
        }
    }

    @Override
    public void finish() {
        endStretch(0);
        renewHealth();
    }

    @Override
    public void samplesAreFastBy(double ppm) {
        chain.samplesAreFastBy(ppm);
    }

    @Override
    public List<Channel> channels() {
        return channels;
    }

    @Override
    public ReceiverHealth health() {
        return health;
    }

    private void endStretch(long lostSamples) {
        if (inStretch) {
            inStretch = false;
            chain.end(seconds(), lostSamples);
            renewHealth();
        }
    }

    private double seconds() {
        long samples = floats / floatsPerSample;
        return samples / rateHz;
    }

    private void renewHealth() {
        floatsSinceHealth = 0;
        InputMeter.Reading input = chain.takeReading();
        Optional<TunerState> tuner = chain.tuner();
        health = new ReceiverHealth(
                dbfs(input.power()),
                Rounding.toDecimals(input.clippedFraction(), 6),
                dbfs(chain.noisePower()),
                tuner.map(TunerState::errorHz).map(Math::rint).orElse(null),
                tuner.map(TunerState::otherErrorHz).map(Math::rint).orElse(null));
    }

    private static @Nullable Double dbfs(OptionalDouble power) {
        return power.isPresent() ? Decibels.rounded(power.getAsDouble()) : null;
    }
}
