package org.rhinewatch.agent.band;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.rhinewatch.agent.dsp.Decibels;
import org.rhinewatch.agent.dsp.Rounding;
import org.rhinewatch.agent.fsk.Burst;
import org.rhinewatch.agent.transmission.HeardBurst;
import org.rhinewatch.agent.transmission.Levels;

/** Two demodulators may hear one burst. This keeps the better reading, drops phantoms and adds what the carrier shows. */
final class BurstChooser {
    private static final double SAME_BURST_S = 0.1;

    /** Every other channel has read the same instant by then. */
    private static final int HELD_SLICES = 16;

    /** Carrier to noise from which the phase, and so the index and the offset, can be measured. */
    private static final double CLEAR_CN = 5;

    /** What is read from an unsteady envelope this far under the next channel, or the whole band, is splatter. */
    private static final double NEAR_SPLATTER = 1e-2;

    private static final double FAR_SPLATTER = 1e-4;
    private static final int QUARTERS = 4;

    private final Slices slices;
    private final Echoes echoes;
    private final Consumer<HeardBurst> chosen;
    private final Runnable echoHeard;
    private final List<Offer> offers = new ArrayList<>();

    BurstChooser(Slices slices, Echoes echoes, Consumer<HeardBurst> chosen, Runnable echoHeard) {
        this.slices = slices;
        this.echoes = echoes;
        this.chosen = chosen;
        this.echoHeard = echoHeard;
    }

    /** @param inRadians whether its audio is the carrier's phase */
    void offer(Burst burst, boolean inRadians) {
        echoes.add(burst, mean(burst, Slice::carrier));
        Offer offer = new Offer(burst, inRadians, slices.count());
        for (int i = 0; i < offers.size(); i++) {
            Burst rival = offers.get(i).burst();
            double sharedS = Math.min(burst.endS(), rival.endS()) - Math.max(burst.startS(), rival.startS());
            if (sharedS > SAME_BURST_S && offers.get(i).inRadians() != inRadians) {
                if (burst.isRead() == rival.isRead() ? burst.ebN0() > rival.ebN0() : burst.isRead()) {
                    offers.set(i, offer);
                }
                return;
            }
        }
        offers.add(offer);
        offers.sort(Comparator.comparingDouble(waiting -> waiting.burst().startS()));
    }

    /**
     * @param settledS both demodulators have reported every burst that starts before this
     * @return the same for what has been passed on
     */
    double release(double settledS) {
        while (!offers.isEmpty()
                && offers.get(0).burst().startS() + SAME_BURST_S < settledS
                && offers.get(0).atSlice() + HELD_SLICES <= slices.count()) {
            pass(offers.remove(0));
        }
        return offers.isEmpty()
                ? settledS
                : Math.min(settledS, offers.get(0).burst().startS());
    }

    boolean isHolding() {
        return !offers.isEmpty();
    }

    void finish() {
        offers.forEach(this::pass);
        offers.clear();
    }

    private void pass(Offer offer) {
        Burst burst = offer.burst();
        double carrier = mean(burst, Slice::carrier);
        if (carrier > 0 && (echoes.isEcho(burst, carrier) || isSplatter(burst, carrier))) {
            echoHeard.run();
            return;
        }
        double cn = mean(burst, Slice::carrierToNoise);
        boolean clear = cn > CLEAR_CN && offer.inRadians();
        Levels levels = carrier > 0
                ? new Levels(
                        Decibels.rounded(cn),
                        Decibels.rounded(carrier),
                        clear ? Rounding.toDecimals(mean(burst, Slice::offsetHz), 0) : null)
                : Levels.UNKNOWN;
        chosen.accept(new HeardBurst(
                burst.onCarrier(
                        clear ? Rounding.toDecimals(burst.amplitude(), 2) : null, clear ? levelDropDb(burst) : null),
                levels,
                mean(burst, slice -> slice.conditions().clippedFraction()),
                carrier
                        < Conditions.LEAKAGE
                                * mean(burst, slice -> slice.conditions().bandPower())));
    }

    private boolean isSplatter(Burst burst, double carrier) {
        double cn = mean(burst, Slice::carrierToNoise);
        double share = carrier / mean(burst, Slice::power);
        double overNeighbour = carrier / mean(burst, slice -> slice.conditions().neighbourPower());
        double overBand = carrier / mean(burst, slice -> slice.conditions().bandPower());
        boolean unsteady = cn > 1 && mean(burst, Slice::unbiasedSteadiness) < 0.45 * share * share;
        double offsetHz = cn > CLEAR_CN ? mean(burst, Slice::offsetHz) : Double.NaN;
        return (unsteady && (overNeighbour < NEAR_SPLATTER || overBand < FAR_SPLATTER))
                || slices.get(slices.count() - 1).conditions().isSplatter(overNeighbour, offsetHz);
    }

    private double levelDropDb(Burst burst) {
        long from = slices.indexAt(burst.startS()) + 1;
        long length = Math.min(slices.indexAt(burst.endS()) - 1, slices.count()) - from;
        DoubleSummaryStatistics quarters = IntStream.range(0, QUARTERS)
                .mapToDouble(quarter -> slices.mean(
                        from + quarter * length / QUARTERS, from + (quarter + 1) * length / QUARTERS, Slice::power))
                .filter(Double::isFinite)
                .summaryStatistics();
        return Rounding.toDecimals(Decibels.of(quarters.getMax()) - Decibels.of(quarters.getMin()), 1);
    }

    private double mean(Burst burst, ToDoubleFunction<Slice> figure) {
        return slices.mean(slices.indexAt(burst.startS()) + 1, slices.indexAt(burst.endS()) - 1, figure);
    }

    private record Offer(Burst burst, boolean inRadians, long atSlice) {}
}
