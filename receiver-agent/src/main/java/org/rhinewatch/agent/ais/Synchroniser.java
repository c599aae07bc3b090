package org.rhinewatch.agent.ais;

import static org.rhinewatch.agent.ais.Preamble.BITS;
import static org.rhinewatch.agent.ais.Preamble.FIRST_SURE;

import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.tdma.Baseband;

/** Tests a lead against the preamble's whole waveform, and measures its time and carrier. */
final class Synchroniser {
    /** A preamble at Eb/N0 5 dB has about 0.8. */
    private static final double LEAST_LIKENESS = 0.57;

    /** What a quarter of a bit's error in time may cost. */
    private static final double BEFORE_TIMING = 0.9;

    /** In radians a bit. The steps reach 960 Hz to either side of what the lead says. */
    private static final double TURN_STEP = 0.07;

    private static final int TURN_STEPS = 9;
    private static final int GROUP = 3;
    private static final int GROUPS = (BITS - FIRST_SURE) / GROUP;

    private final Symbols symbols = new Symbols();
    private final float[] groupRe = new float[GROUPS];
    private final float[] groupIm = new float[GROUPS];
    private double energies;
    private double ownEnergy;
    private double sumRe;
    private double sumIm;

    @Nullable
    Sync examine(Baseband samples, PreambleSearch.Lead lead) {
        Preamble preamble = lead.preamble();
        double turn = lead.turn();
        match(samples, preamble, lead.start(), turn);
        double best = 0;
        double rest = 0;
        for (int step = -TURN_STEPS; step <= TURN_STEPS; step++) {
            double likeness = likeness(step * TURN_STEP);
            if (likeness > best) {
                best = likeness;
                rest = step * TURN_STEP;
            }
        }
        return best > BEFORE_TIMING * LEAST_LIKENESS ? refine(samples, preamble, lead.start(), turn + rest) : null;
    }

    /** Where between -1 and 1 the parabola through three values peaks. */
    static double peak(double before, double at, double after) {
        double bend = 2 * at - before - after;
        return bend > 0 ? Math.max(-1, Math.min(1, (after - before) / (2 * bend))) : Math.signum(after - before);
    }

    private @Nullable Sync refine(Baseband samples, Preamble preamble, int near, double coarseTurn) {
        match(samples, preamble, near - 1, coarseTurn);
        double early = likeness(0);
        match(samples, preamble, near + 1, coarseTurn);
        double late = likeness(0);
        match(samples, preamble, near, coarseTurn);
        double start = near + peak(early, likeness(0), late);
        double turn = coarseTurn + TURN_STEP / 2 * peak(likeness(-TURN_STEP / 2), likeness(0), likeness(TURN_STEP / 2));
        match(samples, preamble, start, turn);
        double likeness = likeness(0);
        return likeness > LEAST_LIKENESS
                ? new Sync(
                        preamble,
                        start,
                        turn,
                        Math.atan2(sumIm, sumRe),
                        Math.sqrt(sumRe * sumRe + sumIm * sumIm) / ownEnergy,
                        likeness)
                : null;
    }

    /** Takes the preamble out of the symbols, and sums what is left in groups that are too short to turn much. */
    private void match(Baseband samples, Preamble preamble, double start, double turn) {
        symbols.read(samples, start, turn, FIRST_SURE, BITS);
        float heard = 0;
        float own = 0;
        for (int group = 0; group < GROUPS; group++) {
            float re = 0;
            float im = 0;
            for (int bit = FIRST_SURE + GROUP * group; bit < FIRST_SURE + GROUP * (group + 1); bit++) {
                re += symbols.re[bit] * preamble.re[bit] + symbols.im[bit] * preamble.im[bit];
                im += symbols.im[bit] * preamble.re[bit] - symbols.re[bit] * preamble.im[bit];
                heard += symbols.re[bit] * symbols.re[bit] + symbols.im[bit] * symbols.im[bit];
                own += preamble.re[bit] * preamble.re[bit] + preamble.im[bit] * preamble.im[bit];
            }
            groupRe[group] = re;
            groupIm[group] = im;
        }
        ownEnergy = own;
        energies = (double) heard * own + Double.MIN_NORMAL;
    }

    private double likeness(double turn) {
        sumRe = 0;
        sumIm = 0;
        for (int group = 0; group < GROUPS; group++) {
            double angle = turn * GROUP * (group - (GROUPS - 1) / 2.0);
            float cos = Phasors.cos(angle);
            float sin = Phasors.sin(angle);
            sumRe += groupRe[group] * cos + groupIm[group] * sin;
            sumIm += groupIm[group] * cos - groupRe[group] * sin;
        }
        return (sumRe * sumRe + sumIm * sumIm) / energies;
    }
}
