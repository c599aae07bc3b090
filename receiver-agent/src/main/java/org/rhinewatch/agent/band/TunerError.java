package org.rhinewatch.agent.band;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.rhinewatch.agent.dsp.Median;
import org.rhinewatch.agent.transmission.TunerState;
import org.rhinewatch.core.channel.Channel;

/**
 * The tuner's frequency error. Each station is a little off, but the median of the latest is the tuner, give or take a
 * channel. That choice is made by what a crystal can do, by what was sent where, and by the pace of the samples.
 */
final class TunerError {
    private static final double WORST_CRYSTAL_PPM = 120;

    /** ITU-R M.489 allows a transmitter 10 ppm. */
    private static final double TRANSMITTER_HZ = 1_600;

    /** A cheap tuner drifts, and one station may be all that its error was learnt from. */
    private static final double ON_CHANNEL_HZ = 3_000;

    static final double GREATEST_HZ = 21_000;

    private static final int FEWEST = 3;
    private static final int MOST = 31;
    private static final double SURE_ODDS = 100;
    private static final double BEYOND_A_CRYSTAL = 1e-8;

    /** The clue that settled it may be rare, and an error does not jump by a channel. */
    private static final double SETTLED_BEFORE = 1e3;

    /** Samples that are lost unnoticed look like a slow crystal, so the pace alone must not outweigh what is possible. */
    private static final double FITS_THE_PACE = 1e3;

    private static final double SAME_PACE_PPM = 30;
    private static final int MOST_SENDERS_COUNTED = 4;

    private final double hertzPerPpm;
    private final int correctionPpm;
    private final Deque<TuningClue> clues = new ArrayDeque<>();
    private double paceErrorHz = Double.NaN;
    private double errorHz;
    private double otherErrorHz;
    private boolean sure;
    private double settledHz = Double.NaN;

    /** @param correctionPpm what the dongle was told of its crystal, rightly or not */
    TunerError(long centerHz, int correctionPpm) {
        this.hertzPerPpm = centerHz / 1e6;
        this.correctionPpm = correctionPpm;
    }

    void add(TuningClue clue) {
        if (clue.kind() != TuningClue.Kind.CARRIER) {
            clues.removeIf(old -> old.kind() == TuningClue.Kind.CARRIER);
        } else if (!clues.isEmpty() && clues.getLast().kind() != TuningClue.Kind.CARRIER) {
            return;
        }
        clues.add(clue);
        if (clues.size() > MOST) {
            clues.removeFirst();
        }
        weigh();
    }

    /** One crystal drives the tuner and the samples: if it is fast, the carriers appear low. */
    void samplesAreFastBy(double ppm) {
        paceErrorHz = -ppm * hertzPerPpm;
        if (!clues.isEmpty()) {
            weigh();
        }
    }

    /** Where a station on frequency is sought; 0 until that is known. */
    double hertz() {
        return isKnown() ? errorHz : 0;
    }

    boolean isKnown() {
        return clues.size() >= FEWEST;
    }

    /** Whether it is settled which channel is which. */
    boolean isSure() {
        return sure;
    }

    /** Whether a carrier that appears so far from a channel is nearer to that one than to any other. */
    boolean isOnItsChannel(double offsetHz) {
        return Math.abs(offsetHz - errorHz) < Channel.SPACING_HZ / 2.0;
    }

    /** Whether it is also as near as a transmitter would be. */
    boolean fits(double offsetHz) {
        return Math.abs(offsetHz - errorHz) <= ON_CHANNEL_HZ;
    }

    Optional<TunerState> state() {
        return isKnown() ? Optional.of(new TunerState(errorHz, sure ? null : otherErrorHz)) : Optional.empty();
    }

    private void weigh() {
        double nearestHz = medianBetweenChannels();
        double[] errorsHz = {nearestHz, nearestHz - Channel.SPACING_HZ, nearestHz + Channel.SPACING_HZ};
        double[] weights = Arrays.stream(errorsHz).map(this::weightOf).toArray();
        int likelierFar = weights[1] > weights[2] ? 1 : 2;
        boolean far = weights[likelierFar] > SURE_ODDS * Math.max(weights[0], weights[3 - likelierFar]);
        sure = far || weights[0] > SURE_ODDS * weights[likelierFar];
        errorHz = errorsHz[far ? likelierFar : 0];
        otherErrorHz = errorsHz[likelierFar];
        if (sure && isKnown()) {
            settledHz = errorHz;
        }
    }

    /** On a circle, since stations half a channel out fall on either side. */
    private double medianBetweenChannels() {
        double across = 0;
        double up = 0;
        for (TuningClue clue : clues) {
            double angle = 2 * Math.PI * betweenChannels(clue.appearedHz()) / Channel.SPACING_HZ;
            across += Math.cos(angle);
            up += Math.sin(angle);
        }
        double meanHz = Math.atan2(up, across) / (2 * Math.PI) * Channel.SPACING_HZ;
        return betweenChannels(meanHz
                + Median.of(clues.stream().mapToDouble(clue -> betweenChannels(clue.appearedHz() - meanHz))));
    }

    private static double betweenChannels(double hertz) {
        return Math.IEEEremainder(hertz, Channel.SPACING_HZ);
    }

    private double weightOf(double candidateHz) {
        double crystalHz = candidateHz - correctionPpm * hertzPerPpm;
        double weight = Math.abs(crystalHz) <= WORST_CRYSTAL_PPM * hertzPerPpm + TRANSMITTER_HZ ? 1 : BEYOND_A_CRYSTAL;
        weight *= Math.abs(candidateHz - settledHz) < ON_CHANNEL_HZ && weight == 1 ? SETTLED_BEFORE : 1;
        weight *= Math.abs(candidateHz - paceErrorHz) < SAME_PACE_PPM * hertzPerPpm ? FITS_THE_PACE : 1;
        Map<Use, Set<String>> senders = new HashMap<>();
        for (TuningClue clue : clues) {
            Set<String> counted = senders.computeIfAbsent(
                    new Use(clue.kind(), Math.round((clue.appearedHz() - candidateHz) / Channel.SPACING_HZ)),
                    any -> new HashSet<>());
            double likelihood = clue.likelihood(candidateHz);
            // Any channel can be the busy one of a place, so only what is out of place counts for each sender.
            if (counted.size() < (likelihood < 1 ? MOST_SENDERS_COUNTED : 1) && counted.add(clue.sender())) {
                weight *= likelihood;
            }
        }
        return weight;
    }

    private record Use(TuningClue.Kind kind, long channelSteps) {}
}
