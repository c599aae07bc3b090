package org.rhinewatch.store.lead;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rhinewatch.store.Samples.finding;
import static org.rhinewatch.store.Samples.load;
import static org.rhinewatch.store.Samples.position;
import static org.rhinewatch.testing.FrameText.at;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.FrameRef;
import org.rhinewatch.core.frame.Transmission;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.identity.Basis;
import org.rhinewatch.core.identity.Holder;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.result.Attribution;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.result.LoggedTransmission;
import org.rhinewatch.core.result.Result;
import org.rhinewatch.core.result.Verdict;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.store.OnEachEngine;
import org.rhinewatch.store.finding.Candidate;
import org.rhinewatch.store.finding.Findings;
import org.rhinewatch.store.statistics.Traffic;

class LeadsTest extends OnEachEngine {
    private static final AtisCode CODE = new AtisCode("9211010001");

    @Test
    void namelessSpeechGetsTheShipsInRangeAsCandidatesOnceTheirAisArrives() {
        declareKaub();
        FrameRef frame = new FrameRef(KAUB, at(100), "a");
        write(verdict(frame, -40, List.of(), finding("f", Rule.ATIS_MISSING, Finding.Kind.VIOLATION, null, frame)));
        assertThat(candidates()).isEmpty();

        add(position(90, SHIP), position("kaub", 90, OTHER, 52, 7), position(1_000, new Mmsi("211000003")));

        beforeAndAfterMerging(() -> assertThat(candidates()).containsExactly(SHIP));
    }

    @Test
    void radioIsLearntOnceItsCodeHasAHolderAndForgottenWhenItHasNone() {
        declareKaub();
        add(
                position(10, SHIP).with("level_dbfs", -50),
                position(70, SHIP).with("level_dbfs", -54),
                position(600, SHIP).with("level_dbfs", -10));
        write(verdict(new FrameRef(KAUB, at(20), "a"), -40, List.of(CODE)));
        the(Leads.class).refresh();

        write(held(new Holder(Basis.AIS, SHIP, null, null)));
        the(Leads.class).refresh();
        assertThat(count("radio_hour WHERE (mmsi, transmissions, offset_hz, excess_db) = ('211000001', 1, 120, 12)"))
                .isOne();
        assertThat(count("(SELECT claims_at('{9211010001}', '" + at(20)
                        + "', false) #> '{0,claimants,0,position,lat}' AS lat) claim WHERE lat = '50.08'"))
                .isOne();

        write(verdict(new FrameRef(KAUB, at(130), "b"), -40, List.of(CODE)));
        the(Leads.class).refresh();
        assertThat(count("radio_hour WHERE (transmissions, excess_db) = (2, 13)"))
                .isOne();
        assertThat(the(Traffic.class).byChannel(ALL, null))
                .extracting(Traffic.ChannelCount::transmissions)
                .containsExactly(2L);

        write(held());
        the(Leads.class).refresh();
        assertThat(count("radio_hour")).isZero();
    }

    @Test
    void roundTakesAWeekOfStaleDaysAndLeavesTheRestForTheNext() {
        write(IntStream.range(0, 10).mapToObj(day -> load(1_440 * day, 1, 1)).toArray(Result[]::new));

        the(Leads.class).refresh();
        assertThat(the(LeadBacklog.class).size()).isEqualTo(3);
        the(Leads.class).refresh();
        assertThat(the(LeadBacklog.class).size()).isZero();
    }

    private List<Mmsi> candidates() {
        the(Leads.class).refresh();
        return the(Findings.class).find("f").orElseThrow().candidates().stream()
                .map(Candidate::mmsi)
                .toList();
    }

    private static Attribution held(Holder... holders) {
        return new Attribution(CODE, LocalDate.of(2026, 5, 1), false, List.of(holders));
    }

    private static Verdict verdict(FrameRef frame, double levelDbfs, List<AtisCode> codes, Finding... findings) {
        return new Verdict(
                frame,
                new LoggedTransmission(
                        frame.time(),
                        frame.time().plusSeconds(4),
                        false,
                        Channel.of("10"),
                        List.of(KAUB),
                        Transmission.Content.VOICE,
                        codes,
                        List.of(),
                        null,
                        false,
                        List.of(new LoggedTransmission.Signal(KAUB, levelDbfs, 120.0))),
                List.of(findings),
                List.of());
    }
}
