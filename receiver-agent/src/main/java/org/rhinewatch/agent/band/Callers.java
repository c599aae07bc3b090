package org.rhinewatch.agent.band;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds those who call through a carrier that holds the channel: the level jumps or the carriers beat, and afterwards
 * the old carrier is there alone again. Where it is not, they simply overlapped.
 */
final class Callers {
    /** No fading lifts a carrier this far over its mean. A weaker caller beats with it. */
    private static final double JUMP = 8;

    /** The holder's mean is taken over about a second. */
    private static final int MEAN_SLICES = 200;

    /** Longer than a click. */
    private static final int SLICES_TO_BEGIN = 6;

    /** Longer than a caller's fade, and than a radio holds its carrier after ATIS. */
    private static final int CALM_SLICES = 40;

    /** Clicks must not keep a call open. */
    private static final int DISTURBANCE = 2;

    private static final double SAME_CARRIER_HZ = 100;
    private static final double SHORTEST_S = 0.12;

    /** All else waits for a call's end, so whoever stays longer has taken the channel over. */
    static final double LONGEST_S = 60;

    private final Slices slices;
    private final Consumer<CarrierSpan> calls;
    private @Nullable CarrierSpan call;
    private @Nullable Edge holderEdge;
    private long callFirst;
    private long taken;
    private int calm;
    private double holderPower;
    private int holderSlices;
    private double lastStartS = Double.NaN;
    private double lastEndS = Double.NaN;

    Callers(Slices slices, Consumer<CarrierSpan> calls) {
        this.slices = slices;
        this.calls = calls;
    }

    /** Takes the holder's slices in turn, and says whether the holder is alone in this one. */
    boolean isAlone(long index, CarrierSpan holder) {
        Slice slice = slices.get(index);
        boolean holderAlone = !slice.hasRival() && slice.power() < JUMP * holderPower;
        if (holderAlone && index - callFirst < SLICES_TO_BEGIN) {
            call = null;
        }
        CarrierSpan current = call;
        if (current == null) {
            if (holderAlone || !holder.holdsTheChannel()) {
                holderSlices = Math.min(MEAN_SLICES, holderSlices + 1);
                holderPower += (slice.power() - holderPower) / holderSlices;
                return true;
            }
            current = new CarrierSpan(slice.startS(), false, false);
            call = current;
            holderEdge = Edge.falling(slices, Math.max(0, index - Edge.SLICES), index);
            callFirst = index;
            taken = index;
            calm = 0;
        }
        calm = Math.max(0, calm + (holderAlone ? 1 : -DISTURBANCE));
        if (calm >= CALM_SLICES && isHolder(index + 1, holder)) {
            finish(current, holder);
        } else if (calm == 0 || calm >= CALM_SLICES || index - taken > 4 * CALM_SLICES) {
            calm = 0;
            while (taken <= index) {
                current.add(slices.get(taken++), true);
                if (taken - callFirst == Edge.SLICES) {
                    current.rose(current.startS(), Edge.rising(slices, callFirst, taken));
                }
            }
        }
        return false;
    }

    /** The caller who has stayed too long. The holder is then closed where he came, since it is no longer heard. */
    @Nullable
    CarrierSpan successorOf(CarrierSpan holder) {
        CarrierSpan current = call;
        if (current == null || calm > 0 || current.endS() - current.startS() < LONGEST_S) {
            return null;
        }
        call = null;
        holderPower = current.carrier();
        holder.fell(current.startS(), requireNonNull(holderEdge), null);
        holder.overlap();
        holder.close();
        current.overlap();
        return current;
    }

    /** No call will be found that starts earlier. */
    long settledSlice() {
        return call == null ? Long.MAX_VALUE : callFirst;
    }

    /** Whether that moment belongs to the open call or the last one. */
    boolean covers(double timeS) {
        return (call != null && timeS >= call.startS()) || (timeS >= lastStartS && timeS <= lastEndS + SHORTEST_S);
    }

    private boolean isHolder(long end, CarrierSpan holder) {
        return Math.abs(Edge.falling(slices, end - CALM_SLICES, end).offsetHz() - holder.offsetHz()) < SAME_CARRIER_HZ;
    }

    private void finish(CarrierSpan current, CarrierSpan holder) {
        call = null;
        if (current.endS() - current.startS() >= SHORTEST_S) {
            current.fell(current.endS(), Edge.falling(slices, callFirst, taken), null);
            current.overlap();
            current.close();
            holder.overlap();
            lastStartS = current.startS();
            lastEndS = current.endS();
            calls.accept(current);
        }
    }
}
