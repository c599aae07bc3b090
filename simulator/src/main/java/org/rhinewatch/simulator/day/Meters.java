package org.rhinewatch.simulator.day;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.channel.Slots;
import org.rhinewatch.core.frame.Body;
import org.rhinewatch.core.frame.Heartbeat;
import org.rhinewatch.core.frame.Occupancy;
import org.rhinewatch.core.frame.Reception;
import org.rhinewatch.simulator.river.Station;

/** A site's heartbeat, and at two sites the occupancy of AIS 1. They count the reports that the thinning leaves out. */
record Meters(Post post, Air air, List<Vessel> vessels, SplittableRandom random, BiConsumer<Reception, Body> frames) {
    /** Some 1,500 craft with Class B sets, on each channel. */
    private static final double REGATTA_REPORTS_A_MINUTE = 1_500;

    private static final List<Station> METERED = List.of(Post.DUISBURG, Post.GORINCHEM);
    private static final int HEARTBEAT_MIN = 2;
    private static final int RECOUNT_MIN = 10;

    /** @param sampled where the real receivers report the occupancy */
    void run(Spell sampled) {
        Spell period = air.period();
        long messages = 0;
        double inEarshot = 0;
        for (int minute = 0; minute < period.lengthS() / 60; minute++) {
            double atS = period.fromS() + 60 * minute;
            inEarshot = minute % RECOUNT_MIN == 0 || isDeaf(atS) != isDeaf(atS - 60) ? reportsAMinute(atS) : inEarshot;
            if (air.befalls(Mishap.POWER_CUT, post, atS)) {
                messages = 0;
                continue;
            }
            double reports = inEarshot * random.nextDouble(0.85, 1.05)
                    + (air.befalls(Mishap.REGATTA, post, atS) ? 2 * REGATTA_REPORTS_A_MINUTE : 0);
            messages += (long) reports;
            if (minute % HEARTBEAT_MIN == 0) {
                beat(atS + 30, Heartbeat.Status.RECEIVING, messages);
            }
            if (METERED.contains(post.station()) && !sampled.contains(atS)) {
                occupancy(atS, Math.min(1, reports / 2 / Slots.PER_MINUTE));
            }
        }
        beat(period.untilS(), Heartbeat.Status.FINISHED, messages);
    }

    private boolean isDeaf(double atS) {
        return air.befalls(Mishap.CABLE_BROKEN, post, atS) || air.befalls(Mishap.POWER_CUT, post, atS);
    }

    private double reportsAMinute(double atS) {
        return vessels.stream()
                .filter(vessel -> post.hasDongles()
                        && air.cnDb(
                                        post,
                                        vessel.transponder(),
                                        vessel.ship()
                                                .voyage()
                                                .at(Spell.instant(atS))
                                                .position(),
                                        atS)
                                > DataEar.READ_DB)
                .mapToDouble(vessel -> 60 / Reporter.intervalS(vessel))
                .sum();
    }

    private void occupancy(double atS, double load) {
        Reception middle = air.reception(post, Channel.AIS1, atS + 30);
        frames.accept(
                Reception.at(
                        middle.time().truncatedTo(ChronoUnit.MINUTES), false, middle.timeUncertaintyMs(), Channel.AIS1),
                new Occupancy(60, Air.tenths(60 * load), Air.tenths(air.noiseDbfs(post, Channel.AIS1, atS)), 10.0));
    }

    private void beat(double atS, Heartbeat.Status status, long messages) {
        int uncertaintyMs = air.uncertaintyMs(post, atS);
        double noiseDbfs = Air.tenths(air.noiseDbfs(post, Channel.AIS1, atS) + random.nextGaussian());
        Heartbeat.Input input = new Heartbeat.Input(
                "simulated",
                status,
                null,
                0,
                0,
                messages,
                0,
                uncertaintyMs,
                null,
                List.of(new Heartbeat.Hearing(List.of(), noiseDbfs + 20, 0, noiseDbfs, null, null)));
        frames.accept(
                Reception.at(air.clock(post, atS), false, uncertaintyMs, null),
                new Heartbeat(
                        0,
                        List.of(input),
                        air.befalls(Mishap.UNSYNCHRONISED, post, atS)
                                ? Heartbeat.Clock.UNSYNCHRONISED
                                : Heartbeat.Clock.SYNCHRONISED,
                        0,
                        0));
    }
}
