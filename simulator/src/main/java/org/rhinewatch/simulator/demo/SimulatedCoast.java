package org.rhinewatch.simulator.demo;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.rhinewatch.agent.input.Input;
import org.rhinewatch.agent.input.Outlet;
import org.rhinewatch.agent.input.Stop;
import org.rhinewatch.agent.input.Vitals;
import org.rhinewatch.core.frame.Body;
import org.rhinewatch.core.frame.Reception;
import org.rhinewatch.simulator.acs.DistressExercise;
import org.rhinewatch.simulator.acs.Sea;
import org.rhinewatch.simulator.acs.Signal;
import org.rhinewatch.simulator.river.Station;

/** The MF/HF calls that reach the coast site, each as a frame when it ends. No samples are made. */
record SimulatedCoast(Instant start, Vitals vitals) implements Input {
    private static final Duration BETWEEN_CALLS = Duration.ofSeconds(60);
    private static final Duration FIRST_EXERCISE = Duration.ofSeconds(10);
    private static final Duration BETWEEN_EXERCISES = Duration.ofMinutes(45);

    @Override
    public Pace pace() {
        return Pace.LIVE;
    }

    @Override
    public void run(Outlet outlet, Stop stop) {
        // With a fixed seed, a restart would open the sequence that it has just cut off again, which is a fault.
        Sea sea = new Sea(start, BETWEEN_CALLS, start.toEpochMilli());
        BiConsumer<Reception, Body> frames = vitals.counting(outlet);
        List<Signal> due = new ArrayList<>();
        Instant exercise = start.plus(FIRST_EXERCISE);
        vitals.receiving();
        for (Instant now = start; stop.pause(Duration.between(Instant.now(), now)); now = now.plusMillis(500)) {
            sea.until(now).forEach(sent -> due.add(sent.signal()));
            if (!now.isBefore(exercise)) {
                due.addAll(DistressExercise.at(exercise));
                exercise = exercise.plus(BETWEEN_EXERCISES);
            }
            for (Signal signal : List.copyOf(due)) {
                if (signal.end().isBefore(now)) {
                    due.remove(signal);
                    signal.heardAt(Station.COAST.position()).ifPresent(heard -> frames.accept(heard, signal.body()));
                }
            }
        }
    }
}
