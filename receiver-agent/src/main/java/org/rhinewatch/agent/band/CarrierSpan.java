package org.rhinewatch.agent.band;

import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.dsp.Decibels;
import org.rhinewatch.agent.dsp.Rounding;
import org.rhinewatch.agent.transmission.Levels;
import org.rhinewatch.agent.transmission.Span;
import org.rhinewatch.agent.voice.Syllables;
import org.rhinewatch.core.result.Verdict;

/** A stretch in which a channel held more than its noise. */
final class CarrierSpan extends Span<CarrierSpan> {
    /** The weakest carrier that counts as a transmission without a burst to show for it. */
    static final double WEAKEST_CN_DB = -6;

    private static final double PATIENCE_S = 0.3;
    private static final double PATIENCE_IN_FADE_S = 0.6;

    /** Over the FM threshold, where the mean frequency is the carrier's. */
    private static final double CLEAR_CN = 4;

    private static final int OVERLAP_SLICES = 12;
    private static final int DROPOUT_SLICES = 8;

    /** A dropout this close to the end may have hidden the burst. */
    private static final double ATIS_S = 0.3;

    /** Message 27 lasts 17 ms, and the power dips before the next. A carrier that holds for longer is something else. */
    private static final int LONGER_THAN_A_PULSE = 10;

    private static final double DIP = 0.5;

    /** A silent carrier that was never seen to come blocks the channel if it is this strong. */
    private static final double BLOCKING_CN = 4;

    /** Others may be told apart from a carrier that has been on so long: since before the start, silent, or in any case. */
    private static final double HELD_UNKEYED_S = 0.1;

    private static final double HELD_SILENT_S = 1;
    private static final double HELD_S = 10;

    /** A third of an ATIS burst. */
    private static final int HIDING_SLICES = 20;

    private final boolean unkeyed;
    private final Syllables syllables = new Syllables();
    private final Wander wander = new Wander();
    private final Deviation deviation = new Deviation();
    private final Speaker speaker = new Speaker(wander);
    private double noiseAtStart;
    private int hiddenSlices;
    private double clearFromS;
    private double longestClearS;
    private @Nullable SwitchOff switchOff;
    private boolean lasting;
    private int heldSlices;
    private double heldPower;
    private int slices;
    private double carrier;
    private double noise;
    private double neighbour;
    private double band;
    private double steadiness;
    private double expectedSteadiness;
    private double clearOffsetHz;
    private int clearSlices;
    private double rivalry;
    private boolean overlapped;
    private boolean modulated;
    private boolean proven;
    private boolean astray;
    private boolean suspected;
    private int weakSlices;
    private double lastDropoutS = Double.NEGATIVE_INFINITY;
    private @Nullable Edge rise;
    private @Nullable Edge fall;

    /**
     * @param unkeyed whether it was there when observation began
     * @param pulsed whether the channel also carries AIS, whose bursts must neither make a transmission nor end one
     */
    CarrierSpan(double startS, boolean unkeyed, boolean pulsed) {
        super(startS);
        this.lasting = !pulsed;
        this.unkeyed = unkeyed;
        clearFromS = startS;
    }

    /** @param alone false while another may be calling through it, whose power and frequency are not its own */
    void add(Slice slice, boolean alone) {
        lengthen(slice.endS(), slice.conditions().clippedFraction());
        hiddenSlices = Math.max(0, Math.min(HIDING_SLICES, hiddenSlices + (slice.mayHideABurst() ? 1 : -1)));
        clearFromS = hiddenSlices == HIDING_SLICES ? endS : clearFromS;
        longestClearS = Math.max(longestClearS, endS - clearFromS);
        weakSlices = slice.carrierToNoise() < 1 ? weakSlices + 1 : 0;
        lastDropoutS = weakSlices >= DROPOUT_SLICES ? endS : lastDropoutS;
        // Clicks also shake the envelope, but seldom in most slices.
        rivalry = Math.max(0, rivalry + (slice.hasRival() ? 1 : -1));
        overlapped |= rivalry >= OVERLAP_SLICES;
        wander.add(slice, slice.carrierToNoise() > CLEAR_CN);
        deviation.add(slice);
        speaker.add(slice);
        if (alone) {
            measure(slice);
        }
    }

    private void measure(Slice slice) {
        noiseAtStart = slices == 0 ? slice.conditions().noise() : noiseAtStart;
        slices++;
        carrier += slice.carrier();
        noise += slice.conditions().referenceNoise();
        neighbour += slice.conditions().neighbourPower();
        band += slice.conditions().bandPower();
        steadiness += slice.unbiasedSteadiness();
        double share = Math.max(0, slice.carrier() / (slice.power() + Double.MIN_NORMAL));
        expectedSteadiness += share * share;
        if (slice.carrierToNoise() > CLEAR_CN) {
            clearOffsetHz += slice.offsetHz();
            clearSlices++;
        }
        heldSlices = slice.power() < DIP * heldPower ? 0 : heldSlices + 1;
        heldPower += (slice.power() - heldPower) / Math.max(1, heldSlices);
        lasting |= heldSlices >= LONGER_THAN_A_PULSE;
        // Noise, clicks and a neighbour's splatter raise the power too, but only a carrier steadies the envelope.
        proven |= lasting
                && steadiness > 4.5 * Slice.STEADINESS_SCATTER * Math.sqrt(slices)
                && steadiness > 0.45 * expectedSteadiness;
    }

    void rose(double atS, Edge edge) {
        startS = rise == null ? atS : startS;
        rise = edge;
    }

    void fell(double atS, Edge edge, @Nullable SwitchOff how) {
        switchOff = how;
        endS = atS;
        fall = edge;
    }

    void carriesSound() {
        modulated = true;
    }

    void identified() {
        clearFromS = endS;
    }

    void overlap() {
        overlapped = true;
    }

    /** It carried the copy of another channel's burst. */
    void suspect() {
        suspected = true;
    }

    boolean isCarrier() {
        return proven && (modulated || !astray) && Decibels.of(carrier / noise) > WEAKEST_CN_DB;
    }

    boolean isSplatter(Conditions conditions) {
        return conditions.isSplatter(carrier / neighbour, clearOffsetHz / clearSlices);
    }

    /** Its mean power. */
    double carrier() {
        return carrier / slices;
    }

    double offsetHz() {
        return clearOffsetHz / clearSlices;
    }

    Syllables syllables() {
        return syllables;
    }

    Speaker speaker() {
        return speaker;
    }

    boolean deviatesTooFar() {
        return deviation.isTooWide();
    }

    boolean holdsItsFrequency() {
        return wander.isSteady();
    }

    @Nullable
    SwitchOff switchOff() {
        return switchOff;
    }

    double noiseAtStart() {
        return noiseAtStart;
    }

    double longestClearS() {
        return longestClearS;
    }

    boolean holdsTheChannel() {
        return proven && endS - startS > (modulated ? HELD_S : unkeyed ? HELD_UNKEYED_S : HELD_SILENT_S);
    }

    /** It was there from the first sample, and is too strong and too well placed to be put down as the idle channel. */
    boolean mayBlock() {
        return unkeyed && proven && !astray && carrier > BLOCKING_CN * noise;
    }

    /** Whether a weaker carrier may have been on beneath it without ever having been seen alone. */
    boolean mayCoverAnother() {
        return unkeyed || endS - startS > Callers.LONGEST_S;
    }

    boolean isUnkeyed() {
        return unkeyed;
    }

    @Override
    protected double patienceS() {
        return fall != null && fall.switched() ? PATIENCE_S : PATIENCE_IN_FADE_S;
    }

    @Override
    protected double noiseTailS() {
        return 0;
    }

    @Override
    protected boolean isContinuedBy(CarrierSpan next) {
        if (fall == null || next.rise == null || !fall.isOtherStationThan(next.rise)) {
            return true;
        }
        // Parted, but not so surely that this end could be held against anyone.
        lastDropoutS = fall.resembles(next.rise) ? endS : lastDropoutS;
        return false;
    }

    @Override
    protected void inherit(CarrierSpan earlier) {
        slices += earlier.slices;
        carrier += earlier.carrier;
        noise += earlier.noise;
        neighbour += earlier.neighbour;
        band += earlier.band;
        suspected |= earlier.suspected;
        lastDropoutS = Math.max(lastDropoutS, startS);
        clearOffsetHz += earlier.clearOffsetHz;
        clearSlices += earlier.clearSlices;
        overlapped |= earlier.overlapped;
        syllables.include(earlier.syllables);
        wander.include(earlier.wander);
        deviation.include(earlier.deviation);
        speaker.followsAGap();
        noiseAtStart = earlier.noiseAtStart;
        longestClearS = Math.max(longestClearS, earlier.longestClearS);
    }

    @Override
    protected boolean isTentative() {
        return !proven || (mayBeSpur() && !(mayBlock() && endS - startS >= LASTING_S));
    }

    /** A line that nobody switched on and that carries nothing. */
    boolean mayBeSpur() {
        return (unkeyed || astray) && !modulated;
    }

    /** It lies where no transmitter would, or where the receiver's own spike does. */
    void strays() {
        astray = true;
    }

    @Override
    protected Verdict verdict() {
        Levels levels = new Levels(
                Decibels.rounded(carrier / noise),
                Decibels.rounded(carrier / slices),
                clearSlices >= Edge.SLICES / 2 ? Rounding.toDecimals(clearOffsetHz / clearSlices, 0) : null);
        return new Verdict(
                levels,
                fall == null ? null : Rounding.toDecimals(fall.cnDb(), 1),
                fall != null && (!fall.switched() || endS - lastDropoutS < ATIS_S),
                overlapped,
                suspected || carrier < Conditions.LEAKAGE * band,
                false,
                syllables.ruleOutSpeech());
    }
}
