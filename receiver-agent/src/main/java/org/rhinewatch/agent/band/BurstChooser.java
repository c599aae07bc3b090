package org.rhinewatch.agent.band;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.rhinewatch.agent.dsp.Decibels;
import org.rhinewatch.agent.fsk.Burst;
import org.rhinewatch.agent.transmission.Levels;

/** Two demodulators may hear one burst. This keeps the better reading and adds what the carrier shows. */
final class BurstChooser {
    private static final double SAME_BURST_S = 0.1;

    /** Carrier to noise from which the phase, and so the index and the offset, can be measured. */
    private static final double CLEAR_CN = 5;

    /** What is read from an unsteady envelope this far under the next channel, or the whole band, is a stronger station's splatter. */
    private static final double NEAR_SPLATTER = 1e-2;

    private static final double FAR_SPLATTER = 1e-4;

    private static final int QUARTERS = 4;

    private final Slices slices;
    private final BiConsumer<Burst, Levels> chosen;
    private final List<Offer> offers = new ArrayList<>();

    BurstChooser(Slices slices, BiConsumer<Burst, Levels> chosen) {
        this.slices = slices;
        this.chosen = chosen;
    }

    /** @param inRadians whether its audio is the carrier's phase */
    void offer(Burst burst, boolean inRadians) {
        Offer offer = new Offer(burst, inRadians);
        for (int i = 0; i < offers.size(); i++) {
            Burst rival = offers.get(i).burst();
            if (Math.min(burst.endS(), rival.endS()) - Math.max(burst.startS(), rival.startS()) > SAME_BURST_S
                    && offers.get(i).inRadians() != inRadians) {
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
        while (!offers.isEmpty() && offers.get(0).burst().startS() + SAME_BURST_S < settledS) {
            pass(offers.remove(0));
        }
        return offers.isEmpty()
                ? settledS
                : Math.min(settledS, offers.get(0).burst().startS());
    }

    private void pass(Offer offer) {
        Burst burst = offer.burst();
        long from = slices.indexAt(burst.startS()) + 1;
        long to = slices.indexAt(burst.endS()) - 1;
        double carrier = slices.mean(from, to, Slice::carrier);
        double cn = slices.mean(from, to, Slice::carrierToNoise);
        double share = carrier / slices.mean(from, to, Slice::power);
        boolean unsteady = cn > 1 && slices.mean(from, to, Slice::unbiasedSteadiness) < 0.45 * share * share;
        double overNeighbour =
                carrier / slices.mean(from, to, slice -> slice.conditions().neighbourPower());
        double offsetHz = slices.mean(from, to, Slice::offsetHz);
        Conditions conditions = slices.get(slices.count() - 1).conditions();
        if ((unsteady
                        && (overNeighbour < NEAR_SPLATTER
                                || carrier
                                        < FAR_SPLATTER
                                                * slices.mean(
                                                        from,
                                                        to,
                                                        slice -> slice.conditions()
                                                                .bandPower())))
                || (carrier > 0 && conditions.isSplatter(overNeighbour, cn > CLEAR_CN ? offsetHz : Double.NaN))) {
            return;
        }

        boolean clear = cn > CLEAR_CN && offer.inRadians();
        chosen.accept(
                burst.onCarrier(
                        clear ? Decibels.round(burst.amplitude(), 2) : null, clear ? levelDropDb(from, to) : null),
                carrier > 0
                        ? new Levels(
                                Decibels.rounded(cn),
                                Decibels.rounded(carrier),
                                clear ? Decibels.round(offsetHz, 0) : null)
                        : new Levels(null, null, null));
    }

    private double levelDropDb(long from, long to) {
        long end = Math.min(to, slices.count());
        DoubleSummaryStatistics quarters = IntStream.range(0, QUARTERS)
                .mapToDouble(quarter -> slices.mean(
                        from + quarter * (end - from) / QUARTERS,
                        from + (quarter + 1) * (end - from) / QUARTERS,
                        Slice::power))
                .summaryStatistics();
        return Decibels.round(Decibels.of(quarters.getMax()) - Decibels.of(quarters.getMin()), 1);
    }

    private record Offer(Burst burst, boolean inRadians) {}
}
