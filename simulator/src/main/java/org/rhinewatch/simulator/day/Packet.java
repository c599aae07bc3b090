package org.rhinewatch.simulator.day;

import org.jspecify.annotations.Nullable;
import org.rhinewatch.simulator.tdma.Sending;

/**
 * One AIS or ASM burst and its transmitter.
 *
 * @param lateS how long after its slot's start it begins
 * @param offender its sender, where the burst shows her defect
 */
record Packet(
        Sending sending,
        Aerial aerial,
        double lateS,
        @Nullable Vessel offender) {

    double sentS() {
        return Spell.seconds(sending.time());
    }

    /** From its slot's start. */
    double delayS(Post post) {
        return lateS + post.station().position().distanceKm(sending.from()) / Sending.LIGHT_KM_PER_S;
    }

    double cnDb(Post post, Air air) {
        return post.hasDongles() ? air.cnDb(post, aerial, sending.from(), sentS()) : Air.NOTHING_DB;
    }

    double offsetHz(Post post) {
        return aerial.errorHzAt(sentS()) + post.tunerErrorHzAt(sentS());
    }
}
