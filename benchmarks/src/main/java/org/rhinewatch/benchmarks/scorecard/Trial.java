package org.rhinewatch.benchmarks.scorecard;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.rhinewatch.agent.notice.Problem;
import org.rhinewatch.benchmarks.load.Backlog;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.simulator.day.Day;
import org.rhinewatch.simulator.demo.DemoServer;
import org.rhinewatch.simulator.demo.ServerApi;
import org.rhinewatch.simulator.river.Station;

/** One server of its own, which is told of the day through its API alone. */
record Trial(String launcher, Path data, Day day) {
    private static final Duration AROUND_A_CALL = Duration.ofSeconds(1);

    private static final Duration POLL = Duration.ofSeconds(1);
    private static final Duration LONGEST_RANKING = Duration.ofMinutes(20);

    /** @param batches each is sent once the one before has been judged */
    List<Raised> judge(List<List<Frame>> batches) throws IOException, InterruptedException {
        try (DemoServer server = DemoServer.ready(launcher, data)) {
            ServerApi api = server.api();

            for (Station station : day.stations()) {
                api.declare(station);
            }
            api.prepare(day);
            try (Backlog backlog = new Backlog(server.kafka())) {
                markShoreStations(api, backlog, batches);
                for (List<Frame> batch : batches) {
                    api.post(batch);
                    backlog.awaitEnd();
                }
            }
            awaitCandidates(api);
            return standing(api);
        }
    }

    /** Beforehand, since a later change to the rules would have the whole day judged twice. */
    private void markShoreStations(ServerApi api, Backlog backlog, List<List<Frame>> batches)
            throws InterruptedException {
        api.post(batches.stream()
                .flatMap(List::stream)
                .filter(frame -> day.shoreCalls().stream()
                        .anyMatch(
                                call -> call.channel().equals(frame.reception().channel())
                                        && Duration.between(call.time(), frame.time())
                                                        .abs()
                                                        .compareTo(AROUND_A_CALL)
                                                < 0))
                .toList());
        backlog.awaitEnd();
        for (Day.ShoreCall call : day.shoreCalls()) {
            api.mark(call);
        }
    }

    /** They are worked out after the findings are stored. */
    private static void awaitCandidates(ServerApi api) throws InterruptedException {
        Instant stored = Instant.now();
        while (!(api.metric("rhinewatch_read_timestamp_seconds") > stored.getEpochSecond() + 1
                && api.metric("rhinewatch_lag_records{group=\"candidates\"}") == 0)) {
            if (Instant.now().isAfter(stored.plus(LONGEST_RANKING))) {
                throw Problem.failure("The server is still ranking candidates, though it has no more frames.");
            }
            Thread.sleep(POLL.toMillis());
        }
    }

    private static List<Raised> standing(ServerApi api) throws InterruptedException {
        List<JsonNode> items = new ArrayList<>(api.list("findings?status=open"));
        items.addAll(api.list("findings?status=open&kind=possible"));
        return items.stream().map(item -> Json.read(item, Raised.class)).toList();
    }
}
