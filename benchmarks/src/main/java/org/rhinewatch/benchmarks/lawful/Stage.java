package org.rhinewatch.benchmarks.lawful;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.rhinewatch.benchmarks.Ships;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.simulator.signal.Airwaves;
import org.rhinewatch.simulator.signal.Emission;
import org.rhinewatch.simulator.signal.Fading;
import org.rhinewatch.simulator.signal.Modulation;

/** A few seconds of one receiver's band: who transmits, and what then befalls the samples. Each figure is drawn. */
final class Stage {
    /** On these a ship's missing ATIS is a violation by the standard settings. */
    private static final List<Channel> FOR_SHIPS =
            Stream.of("10", "10", "13", "72").map(Channel::of).toList();

    private static final List<Channel> FOR_SHORE =
            Stream.of("11", "12", "69", "71").map(Channel::of).toList();
    private static final List<Integer> RATES_HZ = List.of(240_000, 250_000, 288_000);
    private static final long CENTER_HZ = 156_575_000;
    private static final double NOISE_DBFS = -62;
    private static final double AFTER_S = 0.75;

    final SplittableRandom random;
    final int rateHz;
    long centerHz;
    private final List<Emission> emissions = new ArrayList<>();
    private final List<Effect> effects = new ArrayList<>();
    private double errorHz;
    private double cutFromS;
    private double cutToS;

    /** Changes the samples in place; they are I and Q in turn. */
    interface Effect {
        void apply(float[] iq);
    }

    /** A transmission that has been put on the air. */
    record Over(Channel channel, double startS, double atisS, double endS, double cnDb) {}

    Stage(SplittableRandom random) {
        this.random = random;
        rateHz = pick(RATES_HZ);
        centerHz = CENTER_HZ - pick(List.of(0, 12_500, 12_500));
        errorHz = random.nextDouble(-1_000, 1_000);
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    double between(double least, double most) {
        return random.nextDouble(least, most);
    }

    /** Evenly on a logarithmic scale. */
    double spread(double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }

    Channel shipChannel() {
        return pick(FOR_SHIPS);
    }

    /** One on which speech without ATIS is a violation. */
    Channel guardedChannel() {
        return random.nextBoolean() ? Channel.DSC : shipChannel();
    }

    Channel shoreChannel() {
        return pick(FOR_SHORE);
    }

    void tuneTo(Channel channel) {
        centerHz = channel.frequencyHz();
    }

    void mistune(double ppm) {
        errorHz = ppm * centerHz / 1e6;
    }

    Modulation speech(double seconds) {
        return new Modulation().silence(between(0, 0.1)).speech(seconds, random.nextLong());
    }

    /** Steady, or with the echoes of a ship under way. */
    DoubleUnaryOperator path() {
        return random.nextBoolean() ? seconds -> 1 : Fading.echoes(spread(0.3, 30), between(0.5, 5), random.nextLong());
    }

    Over ship(Channel channel, double cnDb) {
        return ship(channel, between(0.3, 0.5), between(0.7, 1.4), cnDb, atisS -> path());
    }

    /** @param path by the seconds after its start at which the ATIS begins */
    Over ship(Channel channel, double startS, double speechS, double cnDb, DoubleFunction<DoubleUnaryOperator> path) {
        Modulation sent = speech(speechS);
        double atisS = sent.seconds();
        sent.atis(Ships.code(random), Ships.keyer(pick(List.of(1.0, 2.0)), random))
                .silence(between(0, 0.1));
        add(new Emission(startS, carrierHz(channel), cnDb, sent, path.apply(atisS)));
        return new Over(channel, startS, startS + atisS, startS + sent.seconds(), cnDb);
    }

    /** A shore station, or an offender. */
    Over withoutAtis(Channel channel, double startS, double speechS, double cnDb, DoubleUnaryOperator path) {
        Modulation sent = speech(speechS);
        add(new Emission(startS, carrierHz(channel), cnDb, sent, path));
        return new Over(channel, startS, startS + sent.seconds(), startS + sent.seconds(), cnDb);
    }

    double carrierHz(Channel channel) {
        return channel.frequencyHz() + between(-700, 700);
    }

    void add(Emission sent) {
        emissions.add(new Emission(
                sent.startS(), sent.frequencyHz() + errorHz, sent.cnDb(), sent.modulation(), sent.fading()));
    }

    void then(Effect effect) {
        effects.add(effect);
    }

    /** The samples close up over that stretch. */
    void cut(double fromS, double toS) {
        cutFromS = fromS;
        cutToS = toS;
    }

    /** That of a carrier so far over the noise. */
    double amplitude(double cnDb) {
        return Math.pow(10, (NOISE_DBFS + cnDb) / 20);
    }

    /** Of I and of Q, for white noise so far over the antenna's. */
    double deviation(double overNoiseDb) {
        return amplitude(overNoiseDb) * Math.sqrt(rateHz / 25_000.0 / 2);
    }

    /** The place of a moment's I among the floats. */
    int at(double seconds, float[] iq) {
        return Math.min(iq.length, 2 * (int) Math.max(0, seconds * rateHz));
    }

    float[] render() {
        double seconds = emissions.stream().mapToDouble(Emission::endS).max().orElse(3) + AFTER_S;
        Airwaves air = new Airwaves(centerHz, rateHz, NOISE_DBFS, random.nextLong());
        emissions.forEach(air::add);
        float[] iq = new float[2 * (int) (seconds * rateHz)];
        air.render(iq, iq.length / 2);
        effects.forEach(effect -> effect.apply(iq));
        int from = at(cutFromS, iq);
        int to = at(cutToS, iq);
        System.arraycopy(iq, to, iq, from, iq.length - to);
        return Arrays.copyOf(iq, iq.length - (to - from));
    }
}
