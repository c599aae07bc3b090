package org.rhinewatch.streams.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class RecentNumbersTest {
    @Test
    void keepsHundredsOfThousandsAndThenForgetsTheOldest() {
        RecentNumbers numbers = new RecentNumbers();
        LongStream.range(0, 1_000_000).forEach(n -> numbers.put(Fingerprint.of(0, n), n));

        assertThat(LongStream.range(650_000, 1_000_000).filter(n -> numbers.get(Fingerprint.of(0, n)) != n))
                .isEmpty();
        assertThat(numbers.get(Fingerprint.of(0, 0))).isEqualTo(RecentNumbers.UNKNOWN);
    }
}
