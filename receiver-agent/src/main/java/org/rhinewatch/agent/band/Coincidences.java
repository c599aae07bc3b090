package org.rhinewatch.agent.band;

import java.util.List;
import java.util.stream.LongStream;

/**
 * What else in the band came or went at the very instant that a carrier did. A mixing product, an image or a spur exists
 * only while the stations that make it are on, so it shares its edges with theirs. So does a carrier whose tuner is
 * blocked by a station that keys up.
 */
record Coincidences(BandHistory band, Bins.Window own) {
    private static final double SAME_INSTANT_S = 0.007;

    /** An edge lies within a block of where it is sought; the levels are read two and three blocks from there. */
    private static final int BLOCKS_AROUND = 4;

    private static final double STEP = 4;
    private static final double AS_STRONG = 0.5;
    private static final double FAR_STRONGER = 10;
    private static final double SAME_FREQUENCY_HZ = 6_000;

    boolean canTell(double timeS) {
        double marginS = (BLOCKS_AROUND + Bins.TICK_BLOCKS) * band.blockS();
        return band.holds(timeS - marginS, timeS + marginS);
    }

    boolean endsWithAnother(double endS) {
        return sharesEdge(endS, -1, -1, AS_STRONG);
    }

    boolean endsAsAStrongerStarts(double endS) {
        return sharesEdge(endS, -1, 1, FAR_STRONGER);
    }

    boolean startsWithAnother(double startS) {
        return canTell(startS) && sharesEdge(startS, 1, 1, FAR_STRONGER);
    }

    /**
     * Whether two or three far stronger stations add up to its frequency, as in 2a - b, 3a - 2b or a + b - c. The
     * factors sum to 1, so the tuner's error drops out.
     */
    boolean liesOnAProduct(double endS) {
        double[] parentsHz = peaks(endS, -1, FAR_STRONGER * level(own, endS, -1)).stream()
                .mapToDouble(peak -> peak.window().centreHz())
                .toArray();
        for (double a : parentsHz) {
            for (double b : parentsHz) {
                for (double c : parentsHz) {
                    if (c != a && c != b && (isOwn(a + b - c) || isOwn(2 * a + b - 2 * c))) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private boolean isOwn(double hertz) {
        return Math.abs(hertz - own.centreHz()) < SAME_FREQUENCY_HZ;
    }

    /** A side is -1 for a signal that is on before the edge, and 1 for one that is on after it. */
    private boolean sharesEdge(double timeS, int ownSide, int otherSide, double leastShare) {
        double measuredS = edgeS(own, timeS, ownSide);
        double ownS = Double.isNaN(measuredS) ? timeS : measuredS;
        return peaks(timeS, otherSide, leastShare * level(own, timeS, ownSide)).stream()
                .anyMatch(peak -> Math.abs(edgeS(peak.window(), timeS, otherSide) - ownS) < SAME_INSTANT_S);
    }

    private List<BandHistory.Peak> peaks(double timeS, int side, double leastPower) {
        return band.peaksAt(timeS + side * 3 * band.blockS(), leastPower, own.centreHz());
    }

    /** From how much of the blocks around it the signal fills; not a number where it has no edge there. */
    private double edgeS(Bins.Window window, double timeS, int side) {
        double on = level(window, timeS, side);
        double off = level(window, timeS, -side);
        if (!(on > STEP * off)) {
            return Double.NaN;
        }
        long middle = band.blockAt(timeS);
        double filled = LongStream.rangeClosed(middle - 2, middle + 2)
                .mapToDouble(block -> Math.min(1, Math.max(0, band.power(window, block) - off) / (on - off)))
                .sum();
        return side < 0
                ? band.startOf(middle - 2) + filled * band.blockS()
                : band.startOf(middle + 3) - filled * band.blockS();
    }

    /** The lesser of two blocks, since a click may be in one. */
    private double level(Bins.Window window, double timeS, int side) {
        long middle = band.blockAt(timeS);
        return Math.min(band.power(window, middle + 2L * side), band.power(window, middle + 3L * side));
    }
}
