package org.rhinewatch.simulator.day;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.simulator.signal.Fading;

/**
 * One transmission at one site's antenna.
 *
 * @param fading the factor on its amplitude, by the seconds since its start
 */
record Arrival(Over over, Post post, double cnDb, double offsetHz, DoubleUnaryOperator fading) {
    /** Weaker carriers are neither noticed nor in the way. */
    private static final double WEAKEST_DB = -6;

    /** A radio's squelch opens later. */
    private static final double SQUELCH_DB = 6;

    private static final Channel RADIO_CHANNEL = Channel.of("10");

    /** A receiver takes what follows so closely for the same spell of activity. */
    private static final double GAP_S = 0.05;

    private static final int STEPS = 5;

    /** For each channel, the spells in which it was busy, each with its stations in the order of their starts. */
    static List<List<Arrival>> crowdsAt(Post post, List<Over> overs, Air air) {
        List<List<Arrival>> crowds = new ArrayList<>();
        Map<Channel, List<Arrival>> open = new LinkedHashMap<>();
        for (Over over : overs) {
            double cnDb = air.cnDb(post, over.radio().aerial(), over.place(), over.startS());
            if (post.hasDongles()
                    ? cnDb > WEAKEST_DB
                    : cnDb > SQUELCH_DB && over.channel().equals(RADIO_CHANNEL)) {
                List<Arrival> crowd = open.get(over.channel());
                if (crowd == null || crowd.stream().allMatch(other -> other.over.goneS() + GAP_S < over.startS())) {
                    crowd = new ArrayList<>();
                    crowds.add(crowd);
                    open.put(over.channel(), crowd);
                }
                crowd.add(of(over, post, cnDb));
            }
        }
        return crowds;
    }

    private static Arrival of(Over over, Post post, double cnDb) {
        DoubleUnaryOperator envelope = over.envelope();
        double km = post.station().position().distanceKm(over.place());
        // A lock's echoes hardly move.
        DoubleUnaryOperator echoes = over.isFromTheShore()
                ? Fading.echoes(200, 0.2, over.seed() ^ post.seed())
                : echoes(km, over.seed() ^ post.seed());
        return new Arrival(
                over,
                post,
                cnDb,
                over.radio().aerial().errorHzAt(over.startS()) + post.tunerErrorHzAt(over.startS()),
                seconds -> envelope.applyAsDouble(seconds) * echoes.applyAsDouble(seconds));
    }

    /** Far from the site, less of a ship's signal comes by the direct path. */
    static DoubleUnaryOperator echoes(double km, long seed) {
        return Fading.echoes(2 + 40 / (1 + km), 2, seed);
    }

    /** The mean carrier to noise in that time, as a ratio; 0 while it is off. */
    double power(double fromS, double untilS) {
        int steps = STEPS * (int) Math.min(8, Math.ceil(untilS - fromS));
        double sum = 0;
        for (int step = 0; step < steps; step++) {
            double atS = fromS + (step + 0.5) / steps * (untilS - fromS);
            sum += over.spell().contains(atS) ? Math.pow(fading.applyAsDouble(atS - over.startS()), 2) : 0;
        }
        return Math.pow(10, cnDb / 10) * sum / steps;
    }

    double cnDb(double fromS, double untilS) {
        return decibels(power(fromS, untilS));
    }

    /** In its last 150 ms. */
    double endCnDb() {
        return cnDb(over.goneS() - 0.15, over.goneS());
    }

    static double decibels(double ratio) {
        return Math.max(Air.NOTHING_DB, 10 * Math.log10(ratio));
    }
}
