package org.rhinewatch.streams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.rhinewatch.testing.FrameText.atis;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.rhinewatch.core.identity.Basis;
import org.rhinewatch.core.identity.CallSign;
import org.rhinewatch.core.identity.Holder;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.identity.RegisterRow;
import org.rhinewatch.core.result.Attribution;

class CodeOwnershipTest {
    private static final String CODE = "9244041234";
    private static final LocalDate DAY = LocalDate.of(2026, 5, 1);

    @AutoClose
    private final Pipeline river = new Pipeline(Pipeline.KAUB).hear(atis("kaub", "10", 0, CODE));

    private List<Holder> holders() {
        return river.standing(Attribution.class).get(0).holders();
    }

    private static RegisterRow row(String name, String callSign, String mmsi, LocalDate validTo) {
        return new RegisterRow(
                name, new CallSign(callSign), mmsi == null ? null : new Mmsi(mmsi), null, null, null, validTo);
    }

    @Test
    void callSignHeardLaterClaimsTheCodeWhateverTheMmsisCountry() {
        assertThat(holders()).isEmpty();
        river.hear(Pipeline.voyageData("kaub", 300, "205111111", "PD 1234"));
        assertThat(holders())
                .containsExactly(new Holder(Basis.AIS_CALL_SIGN, new Mmsi("205111111"), new CallSign("PD1234"), null));
    }

    @Test
    void shipWithACodeOfHerOwnDoesNotClaimWhatHerMmsiSpells() {
        river.hear(Pipeline.position("kaub", 5, "244041234", 50));
        assertThat(holders()).extracting(Holder::basis).containsExactly(Basis.AIS_MMSI);
        river.hear(Pipeline.voyageData("kaub", 10, "244041234", "PI5555"));
        river.register(row("Spelt", "PI5555", "244041234", null));
        assertThat(holders()).isEmpty();
    }

    @Test
    void twoShipsWithOneCallSignAreBothListed() {
        river.hear(
                Pipeline.voyageData("kaub", 1, "244000001", "PD1234"),
                Pipeline.voyageData("kaub", 2, "244000002", "PD1234"));
        assertThat(holders()).hasSize(2);
    }

    @Test
    void logFromYearsAgoNamesNobodyToday() {
        river.hear(Pipeline.voyageData("kaub", -5e8, "244000001", "PD1234"));
        assertThat(holders()).isEmpty();
    }

    @Test
    void registerOutranksAisButOnlyOnItsDays() {
        river.hear(Pipeline.voyageData("kaub", 1, "244000001", "PD1234"));
        river.register(row("Listed", "PD1234", "244000009", DAY));
        assertThat(holders()).extracting(Holder::name).containsExactly("Listed");
        river.register(row("Listed", "PD1234", "244000009", DAY.minusDays(1)));
        assertThat(holders()).extracting(Holder::mmsi).containsExactly(new Mmsi("244000001"));
    }

    @Test
    void registerRowWithoutMmsiTakesThatOfItsCallSignsShip() {
        river.register(row("Listed", "PD1234", null, null));
        river.hear(Pipeline.voyageData("kaub", 1, "244000001", "PD1234"));
        assertThat(holders())
                .extracting(Holder::name, Holder::mmsi)
                .containsExactly(tuple("Listed", new Mmsi("244000001")));
    }
}
