package org.rhinewatch.simulator.acs;

import static java.util.Comparator.comparing;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;

/** The stations' clock, and what is on the air. */
final class Ether {
    private final PriorityQueue<Event> events =
            new PriorityQueue<>(comparing(Event::time).thenComparingLong(Event::number));
    private final List<Sent> recent = new ArrayList<>();
    private final List<Sent> unreported = new ArrayList<>();
    private Instant now;
    private long scheduled;

    private record Event(Instant time, long number, Runnable action) {}

    Ether(Instant start) {
        now = start;
    }

    Instant now() {
        return now;
    }

    void after(long millis, Runnable action) {
        events.add(new Event(now.plusMillis(millis), scheduled++, action));
    }

    void send(Sent sent) {
        recent.removeIf(old -> old.end().plusMillis(Sent.LENGTH_MS).isBefore(now));
        recent.add(sent);
        unreported.add(sent);
    }

    /** What is on the air, and what a call that is still on the air may have met. */
    List<Sent> recent() {
        return recent;
    }

    /** Runs on, and gives what began meanwhile. */
    List<Sent> runUntil(Instant end) {
        while (!events.isEmpty() && events.element().time.isBefore(end)) {
            Event event = events.remove();
            now = event.time;
            event.action.run();
        }
        now = end;
        List<Sent> begun = List.copyOf(unreported);
        unreported.clear();
        return begun;
    }
}
