package org.rhinewatch.agent.band;

import java.util.Optional;

/**
 * Where a slotted channel is listened to: at the tuner's error, and until that is known, at any burst that lies far off.
 * A step in tuning spoils the burst that it falls in, so small ones wait for silence.
 */
final class BurstTuning {
    /** The demodulators find a carrier this far off by themselves. */
    private static final double IN_REACH_HZ = 2_000;

    /** Less is not worth a step: of the tuner's error, and of one burst's centroid. */
    private static final double NEGLIGIBLE_HZ = 150;

    private static final double CENTROID_SCATTER_HZ = 900;
    private static final double FARTHEST_HZ = 10_500;

    /** Holds nearly all of a burst. */
    private static final double BURST_REACH_HZ = 6_000;

    /** A tick's power in that reach over the noise: a burst is there, and it is strong enough to locate. */
    private static final double AUDIBLE = 1.3;

    private static final double LOCATABLE = 1.8;
    private static final int STEPS_TO_CENTROID = 5;

    private final Bins bins;
    private final TunerError tuner;
    private final double nominalHz;
    private final boolean farReaching;
    private final float[] power;
    private Bins.Window window;
    private boolean wasAudible;

    /**
     * @param nominalHz from the centre of the band
     * @param farReaching whether its signal is sent on no channel beside it, and so can be sought there too
     */
    BurstTuning(Bins bins, TunerError tuner, double nominalHz, boolean farReaching) {
        this.farReaching = farReaching;
        this.bins = bins;
        this.tuner = tuner;
        this.nominalHz = nominalHz;
        power = new float[bins.count()];
        window = bins.window(nominalHz, Bins.CHANNEL_REACH_HZ);
    }

    Bins.Window window() {
        return window;
    }

    /** Tunes for a tick, and says whether that changed anything. */
    boolean follow(Tick tick, Tick next, double noisePerBin) {
        boolean known = tuner.isKnown() && (tuner.isSure() || !farReaching);
        double wantedHz = known ? nominalHz + tuner.hertz() : located(tick, next, noisePerBin);
        double stepHz = Math.abs(wantedHz - window.centreHz());
        boolean audible = window.sum(tick.power) > AUDIBLE * window.noiseBins() * noisePerBin;
        boolean withinBurst = audible && wasAudible;
        wasAudible = audible;
        boolean due = stepHz > (withinBurst ? IN_REACH_HZ : known ? NEGLIGIBLE_HZ : CENTROID_SCATTER_HZ);
        if (due) {
            window = bins.window(wantedHz, Bins.CHANNEL_REACH_HZ);
        }
        return due;
    }

    private double located(Tick tick, Tick next, double noisePerBin) {
        return located(tick, next, noisePerBin, FARTHEST_HZ)
                .or(() -> farReaching ? located(tick, next, noisePerBin, TunerError.GREATEST_HZ) : Optional.empty())
                .orElse(window.centreHz());
    }

    /** A neighbour's skirt is no burst: its centroid runs away when it is followed. */
    private Optional<Double> located(Tick tick, Tick next, double noisePerBin, double farthestHz) {
        Bins.Window around = bins.window(nominalHz, farthestHz);
        if (around.sum(tick.power) + around.sum(next.power) < 2 * AUDIBLE * around.noiseBins() * noisePerBin) {
            return Optional.empty();
        }
        for (int i = 0; i < power.length; i++) {
            power[i] = (tick.power[i] + next.power[i]) / 2;
        }
        double centreHz = nominalHz;
        for (int step = 0; step < STEPS_TO_CENTROID; step++) {
            centreHz = bins.centroidHz(around, power, noisePerBin);
            around = bins.window(centreHz, BURST_REACH_HZ);
        }
        boolean found = Math.abs(centreHz - nominalHz) < farthestHz
                && around.sum(power) > LOCATABLE * around.noiseBins() * noisePerBin;
        return found ? Optional.of(centreHz) : Optional.empty();
    }
}
