package org.rhinewatch.benchmarks.scorecard;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.result.Finding.Kind;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.simulator.day.Offence;

class ScoreTest {
    private static final Instant START = Instant.parse("2026-05-01T08:00:00Z");
    private static final Mmsi OFFENDER = new Mmsi("244990001");
    private static final Mmsi BYSTANDER = new Mmsi("244990002");
    private static final Offence MUTE = new Offence(
            Rule.ATIS_MISSING,
            START,
            START.plusSeconds(4),
            new Offence.OneTransmission(Channel.of("10"), List.of(new SiteId("kaub")), OFFENDER),
            true);

    @Test
    void findingOnAnotherChannelAtAnotherSiteOrTimeOrNamingAnotherShipIsWrong() {
        List<Raised> findings = List.of(
                finding(Kind.VIOLATION, "13", "kaub", 0, null),
                finding(Kind.VIOLATION, "10", "basel", 0, null),
                finding(Kind.VIOLATION, "10", "kaub", 5, null),
                finding(Kind.VIOLATION, "10", "kaub", 0, BYSTANDER));

        Score score = new Score(List.of(MUTE), findings);

        assertThat(score.wrong()).isEqualTo(findings);
        assertThat(score.missed(score.judgeable())).containsExactly(MUTE);
    }

    @Test
    void possibleViolationNeitherFindsNorAccuses() {
        Score score = new Score(
                List.of(MUTE),
                List.of(finding(Kind.POSSIBLE, "10", "kaub", 0, null), finding(Kind.POSSIBLE, "13", "kaub", 0, null)));

        assertThat(score.wrong()).isEmpty();
        assertThat(score.missed(score.judgeable())).containsExactly(MUTE);
    }

    @Test
    void offenderIsRankedByHerPlaceAmongTheCandidates() {
        Score score = new Score(List.of(MUTE), List.of(finding(Kind.VIOLATION, "10", "kaub", 0, null)));

        assertThat(score.missed(score.judgeable())).isEmpty();
        assertThat(score.ranks()).containsExactly(2);
    }

    private static Raised finding(Kind kind, String channel, String site, int afterS, Mmsi named) {
        return new Raised(
                "id",
                Rule.ATIS_MISSING,
                kind,
                START.plusSeconds(afterS),
                START.plusSeconds(afterS + 4),
                1,
                List.of(new SiteId(site)),
                Channel.of(channel),
                named,
                null,
                Stream.of(BYSTANDER, OFFENDER).map(Raised.Candidate::new).toList(),
                "",
                Json.mapper().nullNode());
    }
}
