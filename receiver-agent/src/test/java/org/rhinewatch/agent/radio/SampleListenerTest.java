package org.rhinewatch.agent.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.rhinewatch.agent.Examples;
import org.rhinewatch.agent.input.Outlet;
import org.rhinewatch.agent.input.Vitals;
import org.rhinewatch.agent.receiver.Tuning;
import org.rhinewatch.agent.sample.SampleLayout;
import org.rhinewatch.agent.sample.Wiring;
import org.rhinewatch.agent.settings.Format;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.FrameType;
import org.rhinewatch.core.frame.Occupancy;
import org.rhinewatch.core.frame.Transmission;

/** Arrivals are made up here, so nothing depends on this machine's pace. */
class SampleListenerTest {
    private static final Instant EIGHT = Instant.parse("2026-05-01T08:00:00Z");
    private static final int RATE_HZ = 192_000;
    private static final int BLOCK_MS = 20;
    private static final int BLOCK_BYTES = 2 * RATE_HZ * BLOCK_MS / 1000;

    private final List<Frame> frames = new ArrayList<>();
    private final Vitals vitals = new Vitals("dongle");
    private final Wiring wiring = new Wiring(
            SampleLayout.ofRaw(Format.CU8, false),
            RATE_HZ,
            List.of(new Wiring.Tap(new Tuning.Iq(156_500_000, List.of(Channel.of("10"))), Wiring.Tap.ALL_LANES)));
    private final SampleListener listener = new SampleListener(
            wiring, null, () -> 20, new Outlet(Examples.KEY.site(), frames::add, sentence -> {}), vitals);
    private long lastMs;

    @Test
    void lateAndBunchedBuffersChangeNeitherTimeNorContent() throws IOException {
        play(0, ms -> true);
        listener.finish();

        assertThat(vitals.state().lostSamples()).isZero();
        assertThat(Examples.codesIn(frames)).containsExactly(Examples.IQ_CODE);
        assertThat(startsMs()).singleElement().satisfies(ms -> assertThat(ms).isCloseTo(600, within(30L)));
    }

    @Test
    void speechWhoseAtisVanishedOnTheWayIsNoCleanTransmission() throws IOException {
        play(0, ms -> ms < 1780 || ms >= 2200);
        listener.finish();

        assertThat(vitals.state().lostSamples() / (double) RATE_HZ).isCloseTo(0.42, within(0.03));
        assertThat(Examples.bodies(frames, Transmission.class))
                .isNotEmpty()
                .allMatch(heard -> heard.endCut() || heard.lostSamples() > 0);
    }

    @Test
    void outageIsUnobservedTime() throws IOException {
        play(0, ms -> true);
        listener.interrupt();
        assertThat(observedS()).isCloseTo(2.5, within(0.1));

        play(3_600_000, ms -> true);
        listener.finish();

        assertThat(observedS()).isCloseTo(5, within(0.2));
        assertThat(startsMs().get(1)).isCloseTo(3_600_600, within(30L));
    }

    /** Each block comes up to 15 ms late, and those of the first 700 ms all at once. */
    private void play(long fromMs, IntPredicate arrives) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        byte[] iq = Examples.iq();
        for (int at = 0; at < iq.length; at += BLOCK_BYTES) {
            int ms = at / BLOCK_BYTES * BLOCK_MS;
            lastMs = Math.max(lastMs, fromMs + Math.max(700, ms + BLOCK_MS) + random.nextInt(15));
            if (arrives.test(ms)) {
                byte[] block = Arrays.copyOfRange(iq, at, at + BLOCK_BYTES);
                listener.accept(new Intake.Arrival(block, lastMs * 1_000_000, EIGHT.plusMillis(lastMs)));
            }
        }
    }

    private List<Long> startsMs() {
        return frames.stream()
                .filter(frame -> frame.type() == FrameType.TRANSMISSION)
                .map(frame -> Duration.between(EIGHT, frame.time()).toMillis())
                .toList();
    }

    private double observedS() {
        return Examples.bodies(frames, Occupancy.class)
                .mapToDouble(Occupancy::observedS)
                .sum();
    }
}
