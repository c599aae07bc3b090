package org.rhinewatch.agent.band;

/**
 * Whether a carrier swings farther than a marine radio's limiter allows. A mixing product adds up its parents' deviations,
 * which gives it away where none of them lies in the band.
 */
final class Deviation {
    /** ITU-R M.489 allows 5 kHz; the rest is for a limiter that overshoots. */
    private static final double WIDEST_STEP = 2 * Math.PI * 5_500 / ChannelSynthesis.RATE_HZ;

    /** Of the noise in a step, in standard deviations. */
    private static final double NOISE_MARGIN = 2;

    /** Noise and beats throw the phase too, but shake the envelope with it. */
    private static final double STEADY = 0.8;

    private static final int FEWEST_WIDE_SLICES = 4;
    private static final double LEAST_WIDE_SHARE = 0.012;

    private int slices;
    private int wideSlices;

    void add(Slice slice) {
        if (slice.steadiness() > STEADY && slice.excess() > 0) {
            slices++;
            wideSlices += slice.swing() > WIDEST_STEP + NOISE_MARGIN / Math.sqrt(slice.excess()) ? 1 : 0;
        }
    }

    void include(Deviation earlier) {
        slices += earlier.slices;
        wideSlices += earlier.wideSlices;
    }

    boolean isTooWide() {
        return wideSlices >= Math.max(FEWEST_WIDE_SLICES, LEAST_WIDE_SHARE * slices);
    }
}
