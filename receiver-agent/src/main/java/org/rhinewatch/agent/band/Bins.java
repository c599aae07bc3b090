package org.rhinewatch.agent.band;

/**
 * How the band is divided. Bins count from 0 at the centre, both ways. They are far narrower than a channel, so the
 * channel plan need not fit the rate or the tuning.
 */
record Bins(double rateHz, int count) {
    /** Each bin gives so many samples in a block, and so many blocks make a tick. */
    static final int BLOCK_FRAMES = 32;

    static final int TICK_BLOCKS = 4;
    static final int TICK_FRAMES = BLOCK_FRAMES * TICK_BLOCKS;

    /** The prototype filter spans four transforms, which start half a transform apart. */
    static final int FILTER_FRAMES = 8;

    /** Half the width of the channel filter. */
    static final double CHANNEL_REACH_HZ = 8_500;

    private static final double WIDEST_HZ = 3_200;

    /** The prototype's spectrum at quarters of a bin (Bellanger, PHYDYAS): its squares add up to a flat response. */
    private static final double[] PROTOTYPE_SPECTRUM = {0.97195983, Math.sqrt(0.5), 0.23514695};

    static Bins forRate(double rateHz) {
        int count = 4;
        while (rateHz / count > WIDEST_HZ) {
            count *= 2;
        }
        return new Bins(rateHz, count);
    }

    /** The prototype filter, whose mean is 1, at a share of its length. */
    static double prototype(double share) {
        double value = 1;
        for (int i = 1; i <= PROTOTYPE_SPECTRUM.length; i++) {
            value += (i % 2 == 0 ? 2 : -2) * PROTOTYPE_SPECTRUM[i - 1] * Math.cos(2 * Math.PI * i * share);
        }
        return value;
    }

    double widthHz() {
        return rateHz / count;
    }

    double frameS() {
        return 0.5 / widthHz();
    }

    double tickS() {
        return TICK_FRAMES * frameS();
    }

    int lowest() {
        return -count / 2;
    }

    int highest() {
        return count / 2 - 1;
    }

    /** The bins around a frequency, those at the edges weighted by how far they lie inside. */
    Window window(double centreHz, double reachHz) {
        int first = Math.max(lowest(), (int) Math.ceil((centreHz - reachHz) / widthHz() - 0.5));
        int last = Math.min(highest(), (int) Math.floor((centreHz + reachHz) / widthHz() + 0.5));
        float[] weights = new float[Math.max(0, last + 1 - first)];
        double squares = 0;
        for (int i = 0; i < weights.length; i++) {
            weights[i] =
                    (float) Math.min(1, (reachHz - Math.abs((first + i) * widthHz() - centreHz)) / widthHz() + 0.5);
            squares += weights[i] * weights[i];
        }
        return new Window(centreHz, first, weights, squares);
    }

    /** Where the power over the noise is centred, within a window. */
    double centroidHz(Window window, float[] power, double noisePerBin) {
        double sum = 0;
        double moment = 0;
        for (int i = 0; i < window.weights().length; i++) {
            int bin = window.first() + i;
            double excess = window.weights()[i] * Math.max(0, power[bin - lowest()] - noisePerBin);
            sum += excess;
            moment += excess * bin;
        }
        return sum > 0 ? moment / sum * widthHz() : window.centreHz();
    }

    /** @param noiseBins how many bins' worth of noise it lets through */
    record Window(double centreHz, int first, float[] weights, double noiseBins) {
        /** @param power of each bin from the lowest */
        double sum(float[] power) {
            double sum = 0;
            for (int i = 0; i < weights.length; i++) {
                sum += weights[i] * weights[i] * power[power.length / 2 + first + i];
            }
            return sum;
        }
    }
}
