package org.rhinewatch.agent.band;

/** Notices a station that keys over a much weaker one or ends before it: too unequal to beat, they show only as a step. */
final class LevelSteps {
    private static final double STEP = 5;

    /** In units of the noise: both sides of a step must be carriers. */
    private static final double LEAST_EXCESS = 3;

    private static final double FLAT = 1.6;
    private static final int SIDE = 3;
    private static final int RAMP = 2;

    private final Slices slices;
    private final long first;
    private double highest;
    private long step = -1;
    private long stepDown = -1;

    /** @param first the span's first slice */
    LevelSteps(Slices slices, long first) {
        this.slices = slices;
        this.first = first;
    }

    /** Takes the span's slices in turn; true when they show a second station. */
    boolean showsRival(long index) {
        long end = index + 1;
        long before = end - SIDE - RAMP;
        if (before - SIDE < first + Edge.SLICES / 2) {
            return false;
        }
        double earlier = slices.mean(before - SIDE, before, Slice::excess);
        double later = slices.mean(end - SIDE, end, Slice::excess);
        highest = Math.max(highest, earlier);
        boolean carriers =
                Math.min(earlier, later) > LEAST_EXCESS && slices.mean(end - SIDE, end, Slice::steadiness) > 0.5;
        // A deep fade is as steep, but does not start from level ground.
        double ground = earlier / slices.mean(before - 3 * SIDE, before - SIDE, Slice::excess);
        carriers &= ground < FLAT && ground > 1 / FLAT;
        if (carriers && step < 0 && (later > STEP * earlier || earlier > STEP * later)) {
            step = end - SIDE;
        }
        // A fade also ends in a step, but not in one to a new height.
        boolean rival = carriers && later > STEP * highest;
        if (step >= 0 && end >= step + Edge.SLICES) {
            Edge went = Edge.falling(slices, first, step);
            Edge came = Edge.rising(slices, step, end);
            if (went.isOtherCarrierThan(came)) {
                rival = true;
                stepDown = came.cnDb() < went.cnDb() ? step : -1;
            }
            step = -1;
        }
        return rival;
    }

    /** Once, the slice at which a station ended and left a weaker one; otherwise -1. */
    long takeStepDown() {
        long found = stepDown;
        stepDown = -1;
        return found;
    }
}
