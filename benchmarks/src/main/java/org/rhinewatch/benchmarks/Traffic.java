package org.rhinewatch.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.simulator.signal.Airwaves;
import org.rhinewatch.simulator.signal.Emission;
import org.rhinewatch.simulator.signal.Fading;
import org.rhinewatch.simulator.signal.Modulation;

/** Random speech on the channels of a band, two thirds of it with ATIS, fading, at 12 to 45 dB. */
record Traffic(List<Sent> sent) {
    private static final double SHORTEST_PAUSE_S = 0.8;

    /** @param onAir how many transmit at once, on average */
    static Traffic random(
            List<Channel> channels, double seconds, double onAir, double tunerErrorHz, SplittableRandom random) {
        List<Sent> sent = new ArrayList<>();
        double meanLengthS = 2;
        double meanPauseS = Math.max(0, meanLengthS * (channels.size() / onAir - 1) - SHORTEST_PAUSE_S);
        for (Channel channel : channels) {
            double startS = 0.2 + meanPauseS * random.nextExponential();
            while (startS + 2 * meanLengthS < seconds) {
                Modulation modulation = new Modulation().speech(random.nextDouble(0.6, 3), random.nextLong());
                List<AtisCode> atis = random.nextInt(3) > 0 ? List.of(Ships.code(random)) : List.of();
                atis.forEach(code -> modulation.atis(code, Ships.keyer(random.nextDouble(0.8, 2.4), random)));
                double frequencyHz = channel.frequencyHz() + tunerErrorHz + random.nextDouble(-600, 600);
                double cnDb = 12 + 33 * Math.pow(random.nextDouble(), 2);
                Emission emission =
                        new Emission(startS, frequencyHz, cnDb, modulation, Fading.echoes(6, 2, random.nextLong()));
                sent.add(new Sent(channel, emission, atis));
                startS = emission.endS() + SHORTEST_PAUSE_S + meanPauseS * random.nextExponential();
            }
        }
        return new Traffic(sent);
    }

    Airwaves onAir(long centerHz, double rateHz, long seed) {
        Airwaves air = new Airwaves(centerHz, rateHz, Capture.NOISE_DBFS, seed);
        sent.forEach(one -> air.add(one.emission()));
        return air;
    }

    record Sent(Channel channel, Emission emission, List<AtisCode> atis) {}
}
