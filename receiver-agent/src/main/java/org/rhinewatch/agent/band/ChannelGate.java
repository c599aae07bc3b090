package org.rhinewatch.agent.band;

import java.util.List;
import org.rhinewatch.core.channel.Channel;

/** Watches one channel in the spectrum: whether it is worth demodulating, where its carrier is, and its noise. */
final class ChannelGate {
    /** Five deviations over the noise, and about 10 dB under it in 25 kHz. */
    private static final double WORTH_A_LOOK = 1.14;

    /** A signal must be this strong before its centroid says where its carrier is. */
    private static final double LOCATABLE = 2.5;

    private static final double STRONG_NEIGHBOUR = 300;
    private static final double MIDDLE_HZ = 3_500;
    private static final double RETUNE_HZ = 1_200;
    private static final double CELL_HZ = 11_000;

    /** A carrier halfway between two channels goes to the first that finds it. */
    private static final double FARTHEST_CARRIER_HZ = 13_300;

    private static final double SAME_CARRIER_HZ = 4_000;
    private static final double SKIRT_REACH_HZ = 18_000;
    private static final double CENTRE_HZ = 100;
    private static final int STEPS_TO_CENTROID = 3;
    private static final double CREEP = 0.01;
    private static final double SLOW_LEARNING_S = 3;
    private static final double FAST_LEARNING_S = 0.1;

    private final Bins bins;
    private final Spectrum spectrum;
    private final TunerError tuner;
    private final double nominalHz;
    private final List<ChannelGate> gates;
    private boolean holding;
    private Place place;
    private Bins.Window tuned;

    /** This channel's idle level over the floor around it: the edge of the band, local noise, a spur. */
    private double idleOverFloor = 1;

    /** @param nominalHz from the centre of the band */
    ChannelGate(Band band, double nominalHz) {
        this.bins = band.bins();
        this.spectrum = band.spectrum();
        this.tuner = band.tuner();
        this.gates = band.gates();
        this.nominalHz = nominalHz;
        place = place(nominalHz);
        tuned = place.own();
    }

    /** @param keyed whether a carrier is being followed, whose power is then not taken for noise */
    boolean look(boolean keyed) {
        if (!keyed && Math.abs(nominalHz + tuner.hertz() - place.own().centreHz()) > RETUNE_HZ / 4) {
            place = place(nominalHz + tuner.hertz());
        }
        if (place.middle().noiseBins() == 0) {
            // The tuner's error has moved the channel out of the band.
            return false;
        }
        double level = place.own().sum(spectrum.power()) / place.own().noiseBins() / noisePerBin();
        boolean located = (keyed || level > WORTH_A_LOOK || isLoud(place.cell())) && locate();
        holding = located || (keyed && holding);
        if (!keyed && !located && isUnderAnothersCarrier()) {
            tuned = place.own();
            return false;
        }
        if (!keyed && !located) {
            tuned = place.own();
            double step = bins.tickS() / (level < 0.8 ? FAST_LEARNING_S : SLOW_LEARNING_S);
            // What is worth a look may be a weak station, so it is taken for noise only if it stays.
            idleOverFloor *= 1 + step * (level > WORTH_A_LOOK ? CREEP : level - 1);
            idleOverFloor = Math.max(idleOverFloor, 0.5);
        } else if (!keyed && level < 0.8) {
            idleOverFloor *= 1 + bins.tickS() / FAST_LEARNING_S * (level - 1);
        }
        return located || (level > WORTH_A_LOOK && !isOnlySkirt());
    }

    /** Whether what it holds is so strong that it cannot have been there for long unnoticed. */
    boolean isPlain() {
        return isLoud(place.cell());
    }

    boolean isCentreOfBand(double offsetHz) {
        return Math.abs(nominalHz + offsetHz) < CENTRE_HZ;
    }

    /** What was taken for a carrier is the idle channel. */
    void absorb(double timesTheNoise) {
        idleOverFloor *= timesTheNoise;
    }

    Bins.Window tuned() {
        return tuned;
    }

    double noisePerHz() {
        return noisePerBin() / bins.widthHz();
    }

    Conditions conditions(Tick tick) {
        return new Conditions(
                tuned.centreHz() - nominalHz,
                tuner.hertz(),
                noisePerHz(),
                tuned.noiseBins() * bins.widthHz(),
                Math.max(place.below().sum(tick.power), place.above().sum(tick.power)),
                spectrum.totalPower(),
                tick.clippedFraction);
    }

    private double noisePerBin() {
        return idleOverFloor * spectrum.floorAt(nominalHz);
    }

    /** A strong neighbour lifts the channel's edge, but not its middle. */
    private boolean isOnlySkirt() {
        float[] power = spectrum.power();
        double own = place.own().sum(power);
        double middle = place.middle().sum(power) / place.middle().noiseBins() / noisePerBin();
        return middle < WORTH_A_LOOK + 0.1
                && Math.max(place.below().sum(power), place.above().sum(power)) > STRONG_NEIGHBOUR * own;
    }

    private boolean isLoud(Bins.Window window) {
        return window.sum(spectrum.power()) > LOCATABLE * window.noiseBins() * noisePerBin();
    }

    /** Tunes to a strong carrier. A neighbour's skirt is none: its centroid runs away when it is followed. */
    private boolean locate() {
        if (!isLoud(place.cell())) {
            return false;
        }
        double guessHz = spectrum.centroidHz(place.cell(), noisePerBin());
        if (Math.abs(guessHz - tuned.centreHz()) < RETUNE_HZ) {
            return holding || !isHeldByAnother(guessHz, SAME_CARRIER_HZ);
        }
        for (int step = 0; step < STEPS_TO_CENTROID; step++) {
            Bins.Window window = bins.window(guessHz, Bins.CHANNEL_REACH_HZ);
            double carrierHz = spectrum.centroidHz(window, noisePerBin());
            if (Math.abs(carrierHz - place.own().centreHz()) > FARTHEST_CARRIER_HZ) {
                return false;
            }
            if (Math.abs(carrierHz - guessHz) <= RETUNE_HZ) {
                boolean found =
                        Math.abs(spectrum.centroidHz(bins.window(guessHz, Bins.CHANNEL_REACH_HZ + 3_000), noisePerBin())
                                                - carrierHz)
                                        <= RETUNE_HZ
                                && !isHeldByAnother(carrierHz, SAME_CARRIER_HZ);
                if (found && Math.abs(carrierHz - tuned.centreHz()) >= RETUNE_HZ) {
                    tuned = window;
                }
                return found;
            }
            guessHz = carrierHz;
        }
        return false;
    }

    /** Until the tuner's error is known, a neighbour's carrier may lie so near that its sidebands fill this channel. */
    private boolean isUnderAnothersCarrier() {
        return isLoud(place.own()) && isHeldByAnother(place.own().centreHz(), SKIRT_REACH_HZ);
    }

    private boolean isHeldByAnother(double hertz, double withinHz) {
        for (ChannelGate other : gates) {
            if (other.holding && !other.equals(this) && Math.abs(other.tuned.centreHz() - hertz) < withinHz) {
                return true;
            }
        }
        return false;
    }

    private Place place(double centreHz) {
        return new Place(
                bins.window(centreHz, Bins.CHANNEL_REACH_HZ),
                bins.window(centreHz, MIDDLE_HZ),
                bins.window(centreHz, CELL_HZ),
                bins.window(centreHz - Channel.SPACING_HZ, CELL_HZ),
                bins.window(centreHz + Channel.SPACING_HZ, CELL_HZ));
    }

    /** @param cell wider than the channel filter, for a tuner whose error is not yet known */
    private record Place(Bins.Window own, Bins.Window middle, Bins.Window cell, Bins.Window below, Bins.Window above) {}
}
