package org.rhinewatch.core.identity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpeakerTest {
    private static final AtisCode CODE = new AtisCode("9244041234");
    private static final Holder BY_CALL_SIGN =
            new Holder(Basis.AIS_CALL_SIGN, new Mmsi("244000001"), new CallSign("PD1234"), null);
    private static final Holder NAMESAKE =
            new Holder(Basis.AIS_CALL_SIGN, new Mmsi("244000002"), new CallSign("PD1234"), null);
    private static final Holder BY_MMSI = new Holder(Basis.AIS_MMSI, new Mmsi("244041234"), null, null);

    @Test
    void shipInRangeIsPreferred() {
        assertThat(Speaker.of(CODE, List.of(BY_CALL_SIGN, NAMESAKE), NAMESAKE::equals, CountryRules.STANDARD)
                        .vessel())
                .isEqualTo(NAMESAKE);
        assertThat(Speaker.of(CODE, List.of(BY_CALL_SIGN, BY_MMSI), BY_MMSI::equals, CountryRules.STANDARD)
                        .vessel())
                .isEqualTo(BY_MMSI);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void equalClaimsNameNobody(boolean inRange) {
        Speaker speaker = Speaker.of(CODE, List.of(BY_CALL_SIGN, NAMESAKE), holder -> inRange, CountryRules.STANDARD);
        assertThat(speaker.vessel()).isNull();
        assertThat(speaker.candidates()).containsExactly(BY_CALL_SIGN, NAMESAKE);
    }

    @Test
    void farShipWhoseMmsiSpellsACallSignIsOnlyACandidate() {
        Speaker speaker = Speaker.of(CODE, List.of(BY_MMSI), holder -> false, CountryRules.STANDARD);
        assertThat(speaker.vessel()).isNull();
        assertThat(speaker.derivedCallSigns()).containsExactly(new CallSign("PD1234"));
    }

    @Test
    void codeWithNoOtherReadingBelongsToItsMmsi() {
        Holder dane = new Holder(Basis.AIS_MMSI, new Mmsi("219041234"), null, null);
        assertThat(Speaker.of(new AtisCode("9219041234"), List.of(dane), holder -> false, CountryRules.STANDARD)
                        .vessel())
                .isEqualTo(dane);
    }
}
