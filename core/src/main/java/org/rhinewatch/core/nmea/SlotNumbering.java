package org.rhinewatch.core.nmea;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.ais.CommunicationState;
import org.rhinewatch.core.channel.Slots;

/**
 * Finds a message's slot from a feed's stamp. Stamps lag, each receiving station's by its own amount, so that lag is
 * learnt from the messages that state their own slot number.
 */
final class SlotNumbering {
    private static final int COARSEST_STAMP_MS = 100;
    private static final int KEPT_LAGS = 16;
    private static final int LEAST_LAGS = 5;
    private static final double STEADY_SHARE = 0.8;
    private static final double STEADY_SLOTS = 0.45;

    /** A stated number is taken where the stamp, less the known lag, lies within so many slots of it. */
    private static final double AGREEING_SLOTS = 3;

    private static final int MAX_STATIONS = 5_000;

    private final Map<String, Deque<Double>> lagsByStation = new HashMap<>();

    /** Null where the stamps do not allow a number. */
    @Nullable
    Integer slotOf(AisMessage message, @Nullable Stamp stamp, @Nullable String station) {
        if (stamp == null || stamp.guessed() || stamp.uncertaintyMs() > COARSEST_STAMP_MS) {
            return null;
        }
        if (lagsByStation.size() > MAX_STATIONS) {
            lagsByStation.clear();
        }
        Deque<Double> lags = lagsByStation.computeIfAbsent(requireNonNullElse(station, ""), any -> new ArrayDeque<>());
        double stamped = Math.floorMod(stamp.time().toEpochMilli(), 60_000) / 1e3 * Slots.PER_SECOND;
        OptionalDouble steady = steadyLag(lags);
        if (message.repeat() == 0
                && message.communicationState().orElse(null) instanceof CommunicationState.Sotdma state
                && state.slotNumber() != null) {
            double lag = Math.IEEEremainder(stamped - state.value(), Slots.PER_MINUTE);
            lags.addLast(lag);
            if (lags.size() > KEPT_LAGS) {
                lags.removeFirst();
            }
            return Math.abs(lag - steady.orElse(0)) <= AGREEING_SLOTS ? state.slotNumber() : null;
        }
        if (steady.isEmpty()) {
            return null;
        }
        double lag = steady.getAsDouble();
        // The lag is that of one-slot messages. It shows whether a longer one is stamped at its start or after its end.
        boolean atStart = Math.abs(lag) < 0.25;
        if (message.slots() > 1 && !atStart && (lag < 0.75 || lag > AGREEING_SLOTS)) {
            return null;
        }
        return Slots.number(Math.round(stamped - lag) - (atStart ? 0 : message.slots() - 1));
    }

    private static OptionalDouble steadyLag(Deque<Double> lags) {
        if (lags.size() < LEAST_LAGS) {
            return OptionalDouble.empty();
        }
        double median = lags.stream().sorted().skip(lags.size() / 2).findFirst().orElseThrow();
        long near = lags.stream()
                .filter(lag -> Math.abs(lag - median) <= STEADY_SLOTS)
                .count();
        return near >= STEADY_SHARE * lags.size() ? OptionalDouble.of(median) : OptionalDouble.empty();
    }
}
