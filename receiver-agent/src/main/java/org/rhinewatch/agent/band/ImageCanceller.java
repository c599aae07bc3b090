package org.rhinewatch.agent.band;

import static org.rhinewatch.agent.band.Bins.BLOCK_FRAMES;

/**
 * Takes out mirror images. Where I and Q are not quite alike, each strong signal has a conjugate copy at the opposite
 * offset. The factor is learnt for each bin by least squares, so a real station under the image is still heard.
 */
final class ImageCanceller {
    /** The image of anything weaker lies under the noise. */
    private static final double STRONG = 50;

    /** A power ratio: no receiver's images are this strong. */
    private static final double STRONGEST_IMAGE = 0.03;

    private static final double MEMORY = 0.98;

    private final Bins bins;
    private final double[] crossRe;
    private final double[] crossIm;
    private final double[] energy;

    ImageCanceller(Bins bins) {
        this.bins = bins;
        crossRe = new double[bins.count()];
        crossIm = new double[bins.count()];
        energy = new double[bins.count()];
    }

    void clean(Tick tick, Spectrum spectrum) {
        for (int bin = -bins.highest(); bin <= bins.highest(); bin++) {
            float power = tick.power(bin);
            if (bin == 0 || power <= STRONG * spectrum.floor(-bin)) {
                continue;
            }
            if (tick.power(-bin) < STRONGEST_IMAGE * power) {
                learn(tick, bin);
            }
            // Also where a station fills the mirror bin, since a burst does that for only part of a tick.
            if (energy[bin - bins.lowest()] > 0) {
                subtract(tick, bin, spectrum.floor(-bin));
            }
        }
    }

    private void learn(Tick tick, int bin) {
        int source = tick.rowAt(bin);
        int image = tick.rowAt(-bin);
        float re = 0;
        float im = 0;
        for (float[] block : tick.blocks) {
            for (int i = 0; i < BLOCK_FRAMES; i++) {
                re += block[image + i] * block[source + i]
                        - block[image + BLOCK_FRAMES + i] * block[source + BLOCK_FRAMES + i];
                im += block[image + i] * block[source + BLOCK_FRAMES + i]
                        + block[image + BLOCK_FRAMES + i] * block[source + i];
            }
        }
        int at = bin - bins.lowest();
        crossRe[at] = MEMORY * crossRe[at] + re;
        crossIm[at] = MEMORY * crossIm[at] + im;
        energy[at] = MEMORY * energy[at] + tick.power(bin) * Bins.TICK_FRAMES;
    }

    private void subtract(Tick tick, int bin, double floor) {
        int at = bin - bins.lowest();
        float re = (float) (crossRe[at] / energy[at]);
        float im = (float) (crossIm[at] / energy[at]);
        if ((re * re + im * im) * tick.power(bin) < floor / 20) {
            return;
        }
        int source = tick.rowAt(bin);
        int image = tick.rowAt(-bin);
        for (float[] block : tick.blocks) {
            for (int i = 0; i < BLOCK_FRAMES; i++) {
                block[image + i] -= re * block[source + i] + im * block[source + BLOCK_FRAMES + i];
                block[image + BLOCK_FRAMES + i] -= im * block[source + i] - re * block[source + BLOCK_FRAMES + i];
            }
        }
        tick.remeasure(-bin);
    }
}
