package org.rhinewatch.agent.clock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rhinewatch.core.frame.Heartbeat.Clock;

class DisciplinedClockTest {
    private static final int RATE_HZ = 48_000;
    private static final int BLOCK = RATE_HZ / 20;
    private static final int BASE_MS = 3;

    private final DisciplinedClock clock = new DisciplinedClock(RATE_HZ, () -> BASE_MS);
    private final SplittableRandom random = new SplittableRandom(1);
    private double trueS = 1_777_622_400;
    private long sample;

    @ParameterizedTest
    @ValueSource(doubles = {-150, 0, 150})
    void crystalErrorIsFollowedForADayWithinTheStatedUncertainty(double ppm) {
        for (int minute = 0; minute < 24 * 60; minute++) {
            assertThat(run(60, ppm)).isZero();
            assertThat(Math.abs(errorMs())).isLessThan(6).isLessThanOrEqualTo(clock.uncertaintyMs());
        }
    }

    @Test
    void timeThatWasHandedOutNeverChanges() {
        run(10, 100);
        long early = sample;
        Instant before = clock.timeOf(early);

        run(600, 100);
        trueS += 5;
        run(10, 100);

        assertThat(clock.timeOf(early - 1)).isBefore(before);
        assertThat(clock.timeOf(early)).isEqualTo(before);
    }

    @Test
    void vanishedBufferIsFoundAsAGap() {
        run(10, 0);
        trueS += 0.05;

        assertThat(run(1, 0) / (double) RATE_HZ).isCloseTo(0.05, within(0.003));
        assertThat(errorMs()).isCloseTo(0, within(3.0));
    }

    @Test
    void machineClockThatIsSetBackIsOwnedUpToAndThenFollowed() {
        run(10, 0);
        trueS -= 20;

        assertThat(run(1, 0)).isZero();
        assertThat(clock.uncertaintyMs()).isGreaterThan(19_900);
        assertThat(run(6, 0)).isEqualTo(1);
        assertThat(errorMs()).isCloseTo(0, within(3.0));
    }

    @Test
    void streamThatRacesIsNotChoppedUpButItsTimeIsDoubted() {
        assertThat(run(60, 1e6)).isZero();
        assertThat(clock.uncertaintyMs()).isGreaterThan(29_000);
    }

    @Test
    void systemsAnswerOnItsClockIsBelievedOnlyWhenPlain() {
        assertThat(MachineClock.ask("echo", "yes")).isEqualTo(Clock.SYNCHRONISED);
        assertThat(MachineClock.ask("echo", "no")).isEqualTo(Clock.UNSYNCHRONISED);
        assertThat(MachineClock.ask("false")).isEqualTo(Clock.UNKNOWN);
        assertThat(MachineClock.ask("no-such-program")).isEqualTo(Clock.UNKNOWN);
    }

    /** Gives the samples that the clock missed. Each block is seen up to 2 ms late. */
    private long run(int seconds, double fastPpm) {
        long missing = 0;
        for (int i = 0; i < seconds * RATE_HZ / BLOCK; i++) {
            missing += clock.advance(BLOCK, trueS + random.nextDouble(0.002));
            trueS += BLOCK / (RATE_HZ * (1 + fastPpm / 1e6));
            sample += BLOCK;
        }
        sample += missing;
        return missing;
    }

    private double errorMs() {
        return clock.timeOf(sample).toEpochMilli() - 1000 * trueS;
    }
}
