package org.rhinewatch.core.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChannelTest {
    @ParameterizedTest
    @CsvSource({
        "10,10,156500000",
        "06,6,156300000",
        "70,70,156525000",
        "88,88,157425000",
        "1020,20,157000000",
        "1001,1,156050000",
        "2020,2020,161600000",
        "ais 2,AIS2,162025000"
    })
    void typedNameGivesChannelAndFrequency(String typed, String name, long frequencyHz) {
        assertThat(Channel.of(typed).name()).isEqualTo(name);
        assertThat(Channel.of(typed).frequencyHz()).isEqualTo(frequencyHz);
    }

    @Test
    void shipSideIsAnUnbrokenGridOf57() {
        assertThat(Channel.shipSide().stream().map(Channel::frequencyHz))
                .isEqualTo(IntStream.range(0, 57)
                        .mapToObj(n -> 156_025_000L + n * Channel.SPACING_HZ)
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "29", "2010", "2087", ""})
    void nameOutsideThePlanIsRefused(String name) {
        assertThatThrownBy(() -> Channel.of(name)).hasMessageContaining("is not a VHF channel");
    }
}
