package org.rhinewatch.agent.band;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.dsp.Filters;
import org.rhinewatch.agent.dsp.Tape;
import org.rhinewatch.agent.fsk.Burst;
import org.rhinewatch.agent.fsk.FskReceiver;

/**
 * Reads bursts below the FM threshold, where a discriminator gives only clicks. Phase modulation leaves a spectral line
 * at the carrier, and the part of the signal at right angles to that line is the tones, in plain white noise.
 */
final class WeakSignalReceiver {
    private static final int SIZE = CarrierSearch.SIZE;
    private static final int HOP = SIZE / 2;

    private static final float[] HANN = Filters.hann(SIZE);

    /** Carrier to noise in 25 kHz. Below there is nothing to read; above, the discriminator does better. */
    private static final double WEAKEST = 0.06;

    private static final double STRONGEST = 3;

    private static final int IDLE_HOPS_TO_REST = 6;

    private final double originS;
    private final Consumer<Burst> bursts;
    private final Tape reTape = new Tape(2 * SIZE);
    private final Tape imTape = new Tape(2 * SIZE);
    private @Nullable Listening listening;
    private long next = -HOP;

    WeakSignalReceiver(double originS, Consumer<Burst> bursts) {
        this.originS = originS;
        this.bursts = bursts;
    }

    void accept(float[] re, float[] im, int from, int count, Slices slices) {
        reTape.append(re, from, count);
        imTape.append(im, from, count);
        while (next + SIZE <= reTape.end()) {
            hop(slices);
        }
    }

    void finish(Slices slices) {
        while (listening != null && next < reTape.end()) {
            hop(slices);
        }
        rest();
    }

    double settledS() {
        return listening == null ? timeOf(next) - 0.2 : listening.modem.settledS();
    }

    private void hop(Slices slices) {
        long first = next / Slice.SAMPLES;
        long middle = (next + HOP) / Slice.SAMPLES;
        double early = slices.mean(first, middle, Slice::carrierToNoise);
        double late = slices.mean(middle, (next + SIZE) / Slice.SAMPLES, Slice::carrierToNoise);
        boolean weak = !(early > STRONGEST || late > STRONGEST)
                && (early > 2 * WEAKEST || late > 2 * WEAKEST || early + late > 2 * WEAKEST);
        if (weak && listening == null) {
            listening = new Listening(timeOf(next));
        }
        if (listening != null && listening.hop(weak) > IDLE_HOPS_TO_REST) {
            rest();
        }
        next += HOP;
    }

    private void rest() {
        if (listening != null) {
            listening.modem.finish();
            listening = null;
        }
    }

    private double timeOf(long sample) {
        return originS + (double) sample / ChannelSynthesis.RATE_HZ;
    }

    /** All that is needed only while a weak signal is there. */
    private final class Listening {
        private final FskReceiver modem;
        private final Halver halver = new Halver(HOP);
        private final float[] re = new float[SIZE];
        private final float[] im = new float[SIZE];
        private final CarrierSearch search = new CarrierSearch();
        private final float[] tones = new float[SIZE];

        private int idleHops;

        Listening(double startS) {
            modem = new FskReceiver(startS, bursts);
        }

        /** @return for how many hops there has been no weak signal */
        int hop(boolean weak) {
            idleHops = weak ? 0 : idleHops + 1;
            if (weak) {
                reTape.read(next, re, SIZE);
                imTape.read(next, im, SIZE);
                limitAndWindow();
                addQuadrature(search.find(re, im));
            }
            modem.accept(halver.halve(tones), HOP / 2);
            System.arraycopy(tones, HOP, tones, 0, HOP);
            Arrays.fill(tones, HOP, SIZE, 0);
            return idleHops;
        }

        /** What stands far over the mean power is a click. */
        private void limitAndWindow() {
            float energy = 0;
            for (int i = 0; i < SIZE; i++) {
                energy += re[i] * re[i] + im[i] * im[i];
            }
            float limit = 7 * energy / SIZE;
            for (int i = 0; i < SIZE; i++) {
                float gain = re[i] * re[i] + im[i] * im[i] > limit ? 0 : HANN[i];
                re[i] *= gain;
                im[i] *= gain;
            }
        }

        private void addQuadrature(CarrierSearch.Carrier carrier) {
            double stepRe = Math.cos(carrier.step());
            double stepIm = Math.sin(carrier.step());
            double cos = Math.cos(carrier.phase());
            double sin = Math.sin(carrier.phase());
            float agreement = 0;
            for (int i = 0; i < SIZE; i++) {
                im[i] = (float) (im[i] * cos - re[i] * sin);
                agreement += im[i] * tones[i];
                double following = cos * stepRe - sin * stepIm;
                sin = cos * stepIm + sin * stepRe;
                cos = following;
            }
            // The half that overlaps the last block says which way round the carrier is.
            float sign = agreement < 0 ? -1 : 1;
            for (int i = 0; i < SIZE; i++) {
                tones[i] += sign * im[i];
            }
        }
    }
}
