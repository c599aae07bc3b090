package org.rhinewatch.store.lead;

import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rhinewatch.core.identity.Mmsi;

/**
 * Weighs the ships for one spell by the other spells with its carrier offset. Several radios may have that offset, so a ship need
 * not fit them all; but only a radio's own ship fits many of them, at site after site.
 */
final class Suspects {
    /** Two crystals drift, the radio's and the tuner's. */
    private static final double OFFSET_SPREAD_HZ = 50;

    /** The mean of many spells is surer than one. */
    private static final double SPREAD_FROM_MEAN_HZ = 35;

    private static final int MOST_PEERS = 60;

    /** So many of the spells with its offset are from the same radio: some, or nearly all. */
    private static final double[] PARTS = {0.35, 0.95};

    /** That a ship which was never heard with ATIS has a radio without it, and with just this offset. */
    private static final double CHANCE_TO_OFFEND = 0.02;

    private record Peer(Map<Mmsi, float[]> odds, double apartHz, double nearness) {}

    private final List<Peer> peers;

    private Suspects(List<Spell> all, int index) {
        Spell spell = all.get(index);
        peers = Stream.of(-1, 1)
                .flatMap(direction -> IntStream.iterate(
                                index + direction, at -> at >= 0 && at < all.size(), at -> at + direction)
                        .mapToObj(all::get)
                        .filter(other -> Math.abs(other.offsetHz() - spell.offsetHz()) <= 2 * OFFSET_SPREAD_HZ)
                        .limit(MOST_PEERS))
                .sorted(Comparator.comparing(
                        other -> Duration.between(spell.time(), other.time()).abs()))
                .limit(MOST_PEERS)
                .map(other -> new Peer(
                        other.odds(),
                        other.offsetHz() - spell.offsetHz(),
                        nearness(other.offsetHz() - spell.offsetHz(), OFFSET_SPREAD_HZ)))
                .toList();
    }

    /** @param all in the order of time */
    static Shortlist of(List<Spell> all, int index, Radios known) {
        Spell spell = all.get(index);
        Suspects suspects = new Suspects(all, index);
        OwnRadios radios = new OwnRadios(known, spell.time(), Optional.of(spell.offsetHz()));
        Map<Mmsi, float[]> scores = new HashMap<>();
        spell.odds()
                .forEach((ship, own) ->
                        scores.put(ship, suspects.scoresOf(ship, own, CHANCE_TO_OFFEND * radios.weightOf(ship))));
        return new Shortlist(scores, scores.size(), radios);
    }

    /** The peers can make it certain that she has such a radio, but no more: two offenders are told apart by this spell alone. */
    private float[] scoresOf(Mmsi ship, float[] own, double chance) {
        float[] support = supportOf(ship);
        double weight = 1 / (1 + chance * Math.exp(Excess.overall(support)));
        double sure = 1 - weight;
        weight *= 1 - sure + sure * nearness(herApartHz(ship, Excess.likeliest(support)), SPREAD_FROM_MEAN_HZ);
        float[] scores = new float[Excess.STEPS];
        for (int step = 0; step < scores.length; step++) {
            scores[step] = (float) (Math.log(own[step] * weight) + support[step]);
        }
        return scores;
    }

    /** For each step of {@link Excess}, the log of how much likelier the peers are if she sent some of them. */
    private float[] supportOf(Mmsi ship) {
        double[][] products = new double[PARTS.length][Excess.STEPS];
        Arrays.stream(products).forEach(product -> Arrays.fill(product, 1.0 / PARTS.length));
        for (Peer peer : peers) {
            float[] odds = peer.odds.get(ship);
            for (int part = 0; part < PARTS.length; part++) {
                double hers = PARTS[part] * peer.nearness;
                for (int step = 0; step < Excess.STEPS; step++) {
                    products[part][step] *= 1 - hers + (odds == null ? 0 : hers * odds[step]);
                }
            }
        }
        float[] support = new float[Excess.STEPS];
        for (int step = 0; step < support.length; step++) {
            support[step] = (float) Math.log(products[0][step] + products[1][step]);
        }
        return support;
    }

    /** How far this spell's offset lies from that of the peers which she fits. */
    private double herApartHz(Mmsi ship, int step) {
        double weights = 0;
        double sumHz = 0;
        for (Peer peer : peers) {
            float[] odds = peer.odds.get(ship);
            double weight = odds == null ? 0 : Math.log(Math.max(1, odds[step]));
            weights += weight;
            sumHz += weight * peer.apartHz;
        }
        return weights == 0 ? 0 : sumHz / weights;
    }

    private static double nearness(double apartHz, double spreadHz) {
        return Math.exp(-Math.pow(apartHz / spreadHz, 2) / 2);
    }
}
