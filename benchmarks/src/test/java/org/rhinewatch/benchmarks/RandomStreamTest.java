package org.rhinewatch.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.rhinewatch.agent.receiver.Tuning;
import org.rhinewatch.core.frame.Atis;
import org.rhinewatch.core.frame.Body;
import org.rhinewatch.core.frame.Dsc;
import org.rhinewatch.core.frame.Occupancy;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.simulator.signal.Airwaves;
import org.rhinewatch.simulator.signal.Emission;
import org.rhinewatch.simulator.signal.Fading;
import org.rhinewatch.simulator.signal.MarineRadio;
import org.rhinewatch.simulator.signal.Modulation;

/** Whatever comes in, in whatever pieces, gives frames that can be written and read, and occupancy that adds up. */
class RandomStreamTest {
    private static final int STREAMS = Integer.getInteger("streams", 60);

    @Test
    void framesStaySoundThroughGapsAndPileUps() {
        for (int seed = 0; seed < STREAMS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            boolean audio = seed % 3 == 0;
            int rateHz = audio ? MarineRadio.RATE_HZ : random.nextInt(12_000, 130_000);
            Airwaves air = crowded(rateHz, random);
            Capture capture = new Capture(
                    audio ? new Tuning.Audio(Scene.TEN) : new Tuning.Iq(Scene.TEN.frequencyHz(), List.of(Scene.TEN)),
                    rateHz);
            double observedS = 0;
            int pieces = 0;
            for (; air.seconds() < 6; pieces++) {
                double seconds = Math.pow(10, random.nextDouble(-4, 0.5));
                if (audio) {
                    float[] sound = MarineRadio.listen(air, seconds, Capture.NOISE_DBFS + (seed % 2 == 0 ? 3 : -100));
                    capture.hear(sound);
                    observedS += (double) sound.length / rateHz;
                } else {
                    observedS -= air.seconds();
                    capture.hear(air, air.seconds() + seconds);
                    observedS += air.seconds();
                }
                capture.receiver().lose(random.nextInt(2) * random.nextLong(1, 40L * rateHz));
            }
            assertSound(capture.finish(), observedS, pieces, "seed " + seed);
        }
    }

    private static Airwaves crowded(int rateHz, SplittableRandom random) {
        Airwaves air = new Airwaves(Scene.TEN.frequencyHz(), rateHz, Capture.NOISE_DBFS, random.nextLong());
        for (int i = random.nextInt(9); i > 0; i--) {
            Modulation sent =
                    new Modulation().silence(random.nextDouble(0.3)).speech(random.nextDouble(), random.nextLong());
            air.add(new Emission(
                    random.nextDouble(-1, 6),
                    Scene.TEN.frequencyHz() + 2_000 * random.nextGaussian(),
                    random.nextDouble(-10, 60),
                    random.nextBoolean() ? sent.atis(Scene.CODE) : sent.dsc(Scene.TEST_CALL),
                    Fading.echoes(random.nextDouble(3), random.nextDouble(20), random.nextLong())));
        }
        return air;
    }

    private static void assertSound(Capture capture, double observedS, int pieces, String name) {
        for (Capture.Heard heard : capture.frames(Body.class)) {
            heard.body().checkAgainst(heard.reception());
            assertThat(Json.text(heard.reception()) + Json.text(heard.body()))
                    .as(name)
                    .doesNotContain("NaN", "Infinity", "E1");
        }
        assertThat(capture.bodies(Atis.class))
                .as(name)
                .allMatch(atis -> atis.code().equals(Scene.CODE));
        assertThat(capture.bodies(Dsc.class))
                .as(name)
                .allMatch(call -> call.symbols().equals(Scene.TEST_CALL));
        assertThat(capture.bodies(Occupancy.class).stream()
                        .mapToDouble(Occupancy::observedS)
                        .sum())
                .as(name)
                .isCloseTo(observedS, within(0.002 * pieces));
    }
}
