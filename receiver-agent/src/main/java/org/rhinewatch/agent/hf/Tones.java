package org.rhinewatch.agent.hf;

/**
 * A call's tones to within a hertz, which its energies cannot tell: those at which the phase runs on through its words.
 *
 * @param driftHz by how much both rise in each word
 */
record Tones(Keying keying, double driftHz) {
    /** Either tone may be 25 Hz from where the nominal shift puts it. */
    private static final double COARSE_HZ = 2.5;

    private static final int COARSE_STEPS = 10;
    private static final double FINE_HZ = 0.5;
    private static final int FINE_STEPS = 5;

    /** Up to 3 Hz a second. */
    private static final double DRIFT_STEP_HZ = 0.05;

    private static final int DRIFT_STEPS = 6;

    /** First by the phasing, and then by what so many words seem to be. */
    static Tones fit(Excerpt excerpt, Keying rough, int count) {
        Keying near = new Tones(rough, 0).retuned(excerpt, CallReader.PHASING, COARSE_HZ, COARSE_STEPS).keying;
        HfWords words = new HfWords(near, count, 0);
        int[] symbols = words.guess(true);
        double bestFit = words.fit(symbols);
        double driftHz = 0;
        for (int step = -DRIFT_STEPS; step <= DRIFT_STEPS; step++) {
            words.assume(0, 0, step * DRIFT_STEP_HZ);
            int[] guessed = words.guess(true);
            double fit = words.fit(guessed);
            if (fit > bestFit) {
                bestFit = fit;
                symbols = guessed;
                driftHz = step * DRIFT_STEP_HZ;
            }
        }
        return new Tones(near, driftHz).retuned(excerpt, symbols, FINE_HZ, FINE_STEPS);
    }

    private Tones retuned(Excerpt excerpt, int[] symbols, double stepHz, int steps) {
        HfWords words = new HfWords(keying, symbols.length, driftHz);
        double bestFit = 0;
        double yHz = 0;
        double bHz = 0;
        for (int y = -steps; y <= steps; y++) {
            for (int b = -steps; b <= steps; b++) {
                words.assume(y * stepHz, b * stepHz, driftHz);
                double fit = words.fit(symbols);
                if (fit > bestFit) {
                    bestFit = fit;
                    yHz = y * stepHz;
                    bHz = b * stepHz;
                }
            }
        }
        return new Tones(
                keying.withTones(excerpt, keying.y().hertz() + yHz, keying.b().hertz() + bHz), driftHz);
    }
}
