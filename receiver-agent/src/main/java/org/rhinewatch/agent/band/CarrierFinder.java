package org.rhinewatch.agent.band;

import java.util.OptionalDouble;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.transmission.ChannelLog;
import org.rhinewatch.agent.voice.Sound;

/**
 * Finds where carriers come and go, by summing the evidence of successive slices: a strong one is told within two
 * slices, a weak one takes longer, and either is dated back to where the sum began to grow.
 */
final class CarrierFinder {
    /** In units of the noise: half the carrier's power, within these bounds. */
    private static final double LOWEST_THRESHOLD = 0.25;

    private static final double HIGHEST_THRESHOLD = 1;
    private static final double EVIDENCE_TO_RISE = 4;
    private static final double EVIDENCE_TO_FALL = 1.8;

    /** The sum is cut short after so many slices, which the ring still holds. */
    private static final int LONGEST_DOUBT = 60;

    /** What is no carrier after this long, or never switched on and never modulated, is the idle channel. */
    private static final double NOISE_FOR_GOOD_S = 2;

    private static final double SPUR_FOR_GOOD_S = 5;
    private static final double ASTRAY_HZ = 6_000;
    private static final int STEP_SLICES = 6;

    private final Slices slices;
    private final ChannelGate gate;
    private final TunerError tuner;
    private final double observedFromS;
    private final boolean pulsed;
    private final ChannelLog<CarrierSpan> log;
    private @Nullable CarrierSpan span;
    private @Nullable CarrierSpan latest;
    private LevelSteps steps;
    private Callers callers;
    private long spanFirst;
    private long undecided;
    private long atisEnd = -1;
    private double evidence;
    private double recentExcess;

    /** What the slices were judged against before the idle level was raised. */
    private @Nullable Conditions stale;

    /** @param pulsed whether the channel also carries AIS */
    CarrierFinder(
            Slices slices,
            ChannelGate gate,
            TunerError tuner,
            double observedFromS,
            boolean pulsed,
            ChannelLog<CarrierSpan> log) {
        this.slices = slices;
        this.gate = gate;
        this.tuner = tuner;
        this.observedFromS = observedFromS;
        this.pulsed = pulsed;
        this.log = log;
        this.callers = new Callers(slices, log::addCall);
        this.steps = new LevelSteps(slices, 0);
    }

    boolean isKeyed() {
        return span != null;
    }

    /** No span will be found that starts earlier. */
    long settledSlice() {
        return span == null ? undecided : Math.min(undecided, callers.settledSlice());
    }

    void suspect() {
        if (latest != null) {
            latest.suspect();
        }
    }

    /** The sound is told some time after its slices, so its span may have ended. */
    void hear(Sound sound, OptionalDouble hiss) {
        if (latest != null
                && sound.startS() >= latest.startS()
                && sound.endS() <= latest.endS()
                && !callers.covers(sound.startS())) {
            latest.syllables().add(sound, hiss);
            latest.speaker().hear(sound, hiss);
        }
    }

    void carriesSound(double atS) {
        if (span != null && !callers.covers(atS)) {
            span.carriesSound();
        }
    }

    /** Another station may follow an ATIS burst without a gap, which is looked for once enough of it is there. */
    void atisEnded(double timeS) {
        atisEnd = slices.indexAt(timeS);
        if (span != null) {
            span.identified();
        }
    }

    /** Judges the slice that was added last. */
    void advance() {
        long end = slices.count();
        Slice slice = slices.get(end - 1);
        if (slice.conditions().equals(stale)) {
            undecided = end;
        } else if (span == null) {
            awaitRise(slice, end);
        } else {
            follow(span, slice, end);
        }
    }

    void finish() {
        if (span != null) {
            close(span, undecided);
        }
    }

    private void awaitRise(Slice slice, long end) {
        evidence = Math.max(0, evidence + score(slice, LOWEST_THRESHOLD));
        if (evidence >= EVIDENCE_TO_RISE) {
            open(undecided, end);
        } else if (evidence == 0 || end - undecided > LONGEST_DOUBT) {
            evidence = 0;
            undecided = end;
        }
    }

    private void follow(CarrierSpan current, Slice slice, long end) {
        double threshold = Math.max(LOWEST_THRESHOLD, Math.min(HIGHEST_THRESHOLD, recentExcess / 2));
        evidence = Math.max(0, evidence - score(slice, threshold));
        // What may be a spur must not be broken by a click, or its rest would seem switched on.
        if ((evidence >= EVIDENCE_TO_FALL / threshold && !current.mayBeSpur()) || end - undecided > LONGEST_DOUBT) {
            close(current, undecided);
            undecided = end;
        } else if (evidence == 0) {
            take(current, end);
            CarrierSpan successor = callers.successorOf(current);
            long stepDown = steps.takeStepDown();
            if (successor != null) {
                span = successor;
                latest = successor;
                log.add(successor);
            } else if (stepDown >= 0
                    && current.mayCoverAnother()
                    && !callers.covers(slices.get(stepDown).startS())) {
                current.overlap();
                close(current, stepDown);
                open(stepDown, end);
            } else if (current.isTentative() && !current.mayBlock()) {
                doubt(current, end);
            } else if (atisEnd > spanFirst && end >= atisEnd + Edge.SLICES) {
                partAfterAtis(current, atisEnd, end);
                atisEnd = -1;
            }
        }
    }

    private void partAfterAtis(CarrierSpan current, long edge, long end) {
        Edge before = Edge.falling(slices, spanFirst, edge);
        Edge after = Edge.rising(slices, edge, end);
        if (!callers.covers(slices.get(edge).startS()) && before.isOtherCarrierThan(after)) {
            close(current, edge);
            open(edge, end);
        }
    }

    private void doubt(CarrierSpan current, long end) {
        long before = end - STEP_SLICES - 1;
        double level = slices.mean(Math.max(spanFirst, before - Edge.SLICES), before, Slice::excess) + 1;
        boolean keyedOver = before > spanFirst
                && LongStream.range(end - STEP_SLICES, end)
                                .mapToObj(slices::get)
                                .filter(slice -> slice.excess() + 1 > 2.5 * level && slice.steadiness() > 0.3)
                                .count()
                        >= STEP_SLICES - 2;
        if (keyedOver
                || current.endS() - current.startS() > (current.isCarrier() ? SPUR_FOR_GOOD_S : NOISE_FOR_GOOD_S)) {
            current.discard();
            span = null;
            // A moment of splatter says nothing about the idle channel.
            gate.absorb(before - spanFirst >= Edge.SLICES ? level : 1);
            if (keyedOver) {
                open(end - STEP_SLICES + 2, end);
            } else {
                stale = slices.get(end - 1).conditions();
            }
        }
    }

    private void open(long first, long end) {
        double startS = slices.get(first).startS();
        span = new CarrierSpan(startS, startS < observedFromS + 0.06, pulsed);
        spanFirst = first;
        latest = span;
        steps = new LevelSteps(slices, first);
        callers = new Callers(slices, log::addCall);
        undecided = first;
        evidence = 0;
        recentExcess = slices.mean(first, end, Slice::excess);
        take(span, end);
        log.add(span);
    }

    private void take(CarrierSpan current, long end) {
        for (; undecided < end; undecided++) {
            Slice slice = slices.get(undecided);
            current.add(slice, callers.isAlone(undecided, current));
            if (steps.showsRival(undecided)) {
                current.overlap();
            }
            recentExcess += (slice.excess() - recentExcess) / 8;
            if (undecided + 1 - spanFirst == Edge.SLICES) {
                markRise(current, undecided + 1);
            }
        }
    }

    private void markRise(CarrierSpan current, long end) {
        long first = Edge.outermost(slices, spanFirst, end - 1);
        Edge rise = Edge.rising(slices, first, end);
        current.rose(slices.get(first).startS(), rise);
        if ((tuner.isKnown() && Math.abs(rise.offsetHz() - tuner.hertz()) > ASTRAY_HZ)
                || (current.isUnkeyed() && gate.isCentreOfBand(rise.offsetHz()))) {
            current.strays();
        }
    }

    private void close(CarrierSpan current, long end) {
        span = null;
        evidence = 0;
        if (!current.isCarrier() || current.isSplatter(slices.get(end - 1).conditions())) {
            current.discard();
            return;
        }
        if (end - spanFirst < Edge.SLICES) {
            markRise(current, end);
        }
        long last = Edge.outermost(slices, end - 1, Math.max(spanFirst, end - Edge.SLICES));
        current.fell(
                slices.get(last).endS(),
                Edge.falling(slices, spanFirst, last + 1),
                SwitchOff.of(slices, spanFirst, last + 1));
        current.close();
    }

    /** From -1 for noise to 1 for a carrier. What is strong and has no steady envelope is a click or splatter. */
    private static double score(Slice slice, double threshold) {
        if (slice.excess() > 4 && slice.steadiness() < 0.15) {
            return -0.5;
        }
        return Math.max(-1, Math.min(1, slice.excess() / threshold - 1));
    }
}
