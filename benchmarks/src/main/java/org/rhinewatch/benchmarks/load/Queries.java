package org.rhinewatch.benchmarks.load;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.rhinewatch.agent.input.Stop;
import org.rhinewatch.simulator.demo.ServerApi;

/** Times everyday questions to the API, whose answers stay the same size however much is stored. */
final class Queries implements AutoCloseable {
    private enum Query {
        SEARCH("identities?q=211100150"),
        FRAMES("frames?site=flood-1&limit=100&from=%s"),
        LOG("transmissions?site=flood-1&limit=10&from=%s"),
        LOAD("load?site=flood-1&channel=10&from=%s");

        private final String route;

        Query(String route) {
            this.route = route;
        }
    }

    private static final Duration RECENT = Duration.ofMinutes(3);

    private final ServerApi api;
    private final Map<Query, List<Long>> timesMs = new EnumMap<>(Query.class);
    private final Background background = new Background();

    Queries(ServerApi api) {
        this.api = api;
        background.start("queries", this::run);
    }

    private void run(Stop stop) throws InterruptedException {
        for (int turn = 0; stop.pause(Duration.ofMillis(500)); turn++) {
            Query query = Query.values()[turn % Query.values().length];
            long startNs = System.nanoTime();
            api.firstPage(query.route.formatted(Instant.now().minus(RECENT)));
            note(query, (System.nanoTime() - startNs) / 1_000_000);
        }
    }

    private synchronized void note(Query query, long millis) {
        timesMs.computeIfAbsent(query, any -> new ArrayList<>()).add(millis);
    }

    /** The medians since the last call. */
    synchronized String take() {
        background.requireUnbroken();
        String medians = timesMs.entrySet().stream()
                .map(times -> times.getKey().name().toLowerCase(Locale.ROOT) + " "
                        + times.getValue().stream()
                                .sorted()
                                .toList()
                                .get(times.getValue().size() / 2) + " ms")
                .collect(Collectors.joining(", "));
        timesMs.clear();
        return medians;
    }

    @Override
    public void close() {
        background.stop();
    }
}
