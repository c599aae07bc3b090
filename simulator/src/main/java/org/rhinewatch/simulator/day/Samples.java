package org.rhinewatch.simulator.day;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.rhinewatch.agent.clock.FixedClock;
import org.rhinewatch.agent.receiver.Receiver;
import org.rhinewatch.agent.receiver.Receivers;
import org.rhinewatch.agent.receiver.Tuning;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Asm;
import org.rhinewatch.core.frame.Body;
import org.rhinewatch.core.frame.Reception;
import org.rhinewatch.core.nmea.Stamp;
import org.rhinewatch.simulator.river.Band;
import org.rhinewatch.simulator.signal.Airwaves;
import org.rhinewatch.simulator.signal.DataEmission;
import org.rhinewatch.simulator.signal.Emission;
import org.rhinewatch.simulator.signal.Waveform;

/** The busy stretch at one site: IQ samples through the real receivers. */
record Samples(Post post, Air air, Spell busy, BiConsumer<Reception, Body> frames) {
    private static final Tuning.Iq VOICE = new Tuning.Iq(
            Band.VOICE.tuning().centerHz(),
            Stream.of("10", "70", "11", "12", "72", "13").map(Channel::of).toList());

    private static final double BLOCK_S = 0.1;
    private static final double WEAKEST_DB = -8;

    static boolean covers(Channel channel) {
        return channel.isTdma() || VOICE.channels().contains(channel);
    }

    void hearVoice(List<Arrival> arrivals) {
        receive(VOICE, Band.VOICE.rateHz(), Channel.DSC, (band, due) -> {
            for (Arrival arrival : arrivals) {
                Over over = arrival.over();
                if (due.contains(over.startS())) {
                    band.add(new Emission(
                            over.startS() - busy.fromS(),
                            over.channel().frequencyHz() + arrival.offsetHz(),
                            arrival.cnDb(),
                            over.modulation(),
                            arrival.fading()));
                }
            }
        });
    }

    void hearData(List<Packet> packets) {
        double[] sentS = packets.stream().mapToDouble(Packet::sentS).toArray();
        receive(Band.DATA.tuning(), Band.DATA.rateHz(), Channel.AIS1, (band, due) -> {
            for (int i = 0; i < sentS.length; i++) {
                if (due.contains(sentS[i] - BLOCK_S / 2)) {
                    add(band, packets.get(i));
                }
            }
        });
    }

    private void add(Airwaves band, Packet packet) {
        double cnDb = DataEar.fadedDb(packet, post, air);
        if (cnDb > WEAKEST_DB) {
            Body body = packet.sending().body();
            band.add(new DataEmission(
                    packet.sentS() - busy.fromS() + packet.delayS(post),
                    packet.sending().channel().frequencyHz() + packet.offsetHz(post),
                    cnDb,
                    body instanceof Ais ais ? Waveform.of(ais) : Waveform.of((Asm) body)));
        }
    }

    private void receive(Tuning.Iq tuning, int rateHz, Channel channel, BiConsumer<Airwaves, Spell> emissions) {
        Airwaves band = new Airwaves(
                tuning.centerHz(), rateHz, air.noiseDbfs(post, channel, busy.fromS()), post.seed() + rateHz);
        Stamp start = new Stamp(air.clock(post, busy.fromS()), air.uncertaintyMs(post, busy.fromS()), false);
        Receiver receiver = Receivers.open(tuning, rateHz, new FixedClock(start, rateHz), frames);
        float[] iq = new float[2 * (int) (BLOCK_S * rateHz)];
        for (long block = 0; block < Math.round(busy.lengthS() / BLOCK_S); block++) {
            emissions.accept(band, new Spell(busy.fromS() + block * BLOCK_S, busy.fromS() + (block + 1) * BLOCK_S));
            band.render(iq, iq.length / 2);
            for (int i = 0; i < iq.length; i++) {
                iq[i] = Math.max(-1, Math.min(1, iq[i]));
            }
            receiver.accept(iq, iq.length);
        }
        receiver.finish();
    }
}
