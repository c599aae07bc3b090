package org.rhinewatch.simulator.day;

import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import org.rhinewatch.core.channel.Slots;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Asm;
import org.rhinewatch.core.frame.Body;
import org.rhinewatch.core.frame.Reception;
import org.rhinewatch.simulator.tdma.Sending;

/** A site's AIS and ASM receivers without their samples. */
record DataEar(Post post, Air air, SplittableRandom random, BiConsumer<Reception, Body> frames) {
    /** The carrier to noise from which most bursts are read. */
    static final double READ_DB = 3;

    /** To the bursts that the thinning leaves out. */
    private static final double LOST_IN_COLLISIONS = 0.06;

    /** A burst is too short to average the echoes out. */
    static double fadedDb(Packet packet, Post post, Air air) {
        double meanDb = packet.cnDb(post, air);
        double km = post.station().position().distanceKm(packet.sending().from());
        long seed = packet.aerial().seed() ^ post.seed() ^ packet.sending().slot();
        return meanDb < READ_DB - 10
                ? meanDb
                : meanDb + 20 * Math.log10(Arrival.echoes(km, seed).applyAsDouble(0));
    }

    void hear(Packet packet) {
        double cnDb = fadedDb(packet, post, air);
        if (cnDb + random.nextGaussian() < READ_DB || random.nextDouble() < LOST_IN_COLLISIONS) {
            return;
        }
        Sending sending = packet.sending();
        double atS = packet.sentS() + packet.delayS(post);
        int slot = Slots.number(sending.slot());
        Double offsetMs = post.outfit() == Post.Outfit.DISCIPLINED
                ? Air.tenths(1e3 * (packet.delayS(post) + post.clockErrorS()))
                : null;
        frames.accept(
                air.reception(post, sending.channel(), atS)
                        .measured(
                                Air.tenths(cnDb),
                                Air.tenths(Math.min(0, cnDb + air.noiseDbfs(post, sending.channel(), atS))),
                                Math.rint(packet.offsetHz(post) + 10 * random.nextGaussian())),
                sending.body() instanceof Ais ais
                        ? ais.inSlots(slot, sending.slots(), offsetMs)
                        : ((Asm) sending.body()).inSlots(slot, sending.slots(), offsetMs));
    }
}
