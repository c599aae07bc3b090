package org.rhinewatch.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rhinewatch.testing.FrameText;

/** An installation that grows keeps what its tasks had stored, and what they had not yet read. */
@Tag("long")
class PartitionsIT {
    private static final List<String> SITES = List.of("basel", "kaub", "emmerich");
    private static final List<String> CHANNELS = List.of("6", "8", "10", "13");

    @TempDir
    Path folder;

    @Test
    void laterFramesStillMeetEarlierOnes() throws IOException {
        try (Server server = new Server(folder, Server.credentials())) {
            IntStream.range(0, SITES.size())
                    .forEach(n -> server.declare(SITES.get(n), SITES.get(n), 47.5 + 2 * n, 7.5));
            server.post(each((site, n) -> FrameText.speech(site, CHANNELS.get(n), 100 * n, 100 * n + 3)));
            server.post(reports(0));
            server.expect("/findings?rule=atis-missing", "status", times(12, "open"));
        }
        try (Server unread = new Server(folder, Server.credentials(), "--roles=ingest,web")) {
            unread.post(reports(1));
        }
        try (Server server = new Server(folder, Server.credentials(), "--partitions=3")) {
            server.post(each((site, n) ->
                    FrameText.atis(site, CHANNELS.get(n), 100 * n + 2.7, "92440412" + SITES.indexOf(site) + n)));
            server.post(reports(2));

            server.expect("/findings?rule=atis-missing", "status", times(12, "withdrawn"));
            server.expect("/load?channel=AIS1", "slots_used", times(3, "12"));
            assertThat(server.command.out()).contains("Moving the stored state to 3 partitions.");
            assertThat(server.command.err()).isEmpty();
        }
    }

    /** Four ships at each site, all in one minute. */
    private static Object[] reports(int round) {
        return each((site, n) ->
                AisFrames.position(site, 10 * round + n, "2110000" + round + n, 47.5 + 2 * SITES.indexOf(site), 7.5));
    }

    private static Object[] each(BiFunction<String, Integer, FrameText> frame) {
        return SITES.stream()
                .flatMap(site -> IntStream.range(0, CHANNELS.size()).mapToObj(n -> frame.apply(site, n)))
                .toArray();
    }

    private static String[] times(int count, String value) {
        return Collections.nCopies(count, value).toArray(String[]::new);
    }
}
