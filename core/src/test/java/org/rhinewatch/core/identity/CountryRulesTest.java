package org.rhinewatch.core.identity;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CountryRulesTest {
    @ParameterizedTest
    @CsvSource({
        "PD1234,9244041234",
        "DB0017,9211020017",
        "dr 9999,9211189999",
        "FM4321,9227134321",
        "OT-5005,9205205005",
        "HE7001,9269057001"
    })
    void codeAndCallSignGiveEachOther(String typed, String digits) {
        CallSign callSign = CallSign.parse(typed).orElseThrow();
        assertThat(CountryRules.STANDARD.codesOf(callSign)).first().isEqualTo(new AtisCode(digits));
        assertThat(CountryRules.STANDARD.callSignsOf(new AtisCode(digits))).containsExactly(callSign);
    }

    @Test
    void everyMidOfTheCountryGivesACode() {
        assertThat(CountryRules.STANDARD.codesOf(new CallSign("DK1200")))
                .map(AtisCode::digits)
                .containsExactly("9211111200", "9218111200");
    }

    @Test
    void bothLettersAreTriedWhereTheRuleIsUnknown() {
        assertThat(CountryRules.STANDARD.codesOf(new CallSign("OED2010")))
                .map(AtisCode::digits)
                .containsExactly("9203052010", "9203042010");
    }

    @ParameterizedTest
    @ValueSource(strings = {"PBAA", "PJ1234", "OX1234", "PD123", "PD12345"})
    void otherCallSignsGiveNoCode(String callSign) {
        assertThat(CountryRules.STANDARD.codesOf(new CallSign(callSign))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"9244271234", "9244001234", "9244101234", "9220031234", "8244031234"})
    void codesOutsideEverySeriesHaveNoCallSign(String digits) {
        assertThat(CountryRules.STANDARD.callSignsOf(new AtisCode(digits))).isEmpty();
    }
}
