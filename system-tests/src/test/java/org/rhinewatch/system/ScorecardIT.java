package org.rhinewatch.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rhinewatch.core.rule.Rule;

/** Two hours of the scorecard's day, and a sample of the lawful scenes. */
@Tag("long")
class ScorecardIT {
    @TempDir
    Path folder;

    @Test
    void offendersAreFoundAndNobodyElse() throws IOException {
        try (Command bench = new Command(folder, Map.of(), "bench", "--day-hours", 2, "--ships", 40, "--once")) {
            assertThat(bench.exitStatus(Duration.ofMinutes(8))).as(bench.err()).isZero();

            String card = bench.out();
            // No site of the day misses ATIS bursts.
            assertThat(Stream.of(Rule.values()).filter(rule -> rule != Rule.SITE_WITNESS))
                    .allSatisfy(rule -> assertThat(card).containsPattern("(?m)^" + rule + " +[1-9]"));
            assertThat(card)
                    .containsPattern("against the innocent +0 in")
                    .containsPattern("Other wrong findings +0\n")
                    .containsPattern("that a site could judge +(100|9[5-9])\\.");
        }
    }

    @Test
    void lawfulScenesAccuseNobody() throws IOException {
        try (Command bench = new Command(folder, Map.of(), "bench", "lawful-air", "--scenes", 100)) {
            assertThat(bench.exitStatus(Duration.ofMinutes(8))).as(bench.err()).isZero();
            assertThat(bench.out())
                    .contains("against the innocent: 0 in 100")
                    .containsPattern("Offenders found: [45] of 5");
        }
    }
}
