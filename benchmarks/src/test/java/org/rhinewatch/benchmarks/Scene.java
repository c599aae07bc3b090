package org.rhinewatch.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.stream.DoubleStream;
import org.rhinewatch.agent.receiver.Tuning;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Transmission;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.simulator.signal.Airwaves;
import org.rhinewatch.simulator.signal.Emission;
import org.rhinewatch.simulator.signal.Modulation;

/** A few channels around channel 10, with whatever a test puts on the air. */
final class Scene {
    static final Channel TEN = Channel.of("10");
    static final AtisCode CODE = new AtisCode("9244038075");
    static final AtisCode OTHER_CODE = new AtisCode("9211036580");
    static final List<Integer> TEST_CALL =
            List.of(120, 0, 24, 42, 0, 0, 108, 21, 10, 0, 0, 10, 118, 126, 126, 126, 126, 126, 126, 126, 117);

    final Airwaves air;
    final Capture capture;

    Scene() {
        this(TEN.frequencyHz() + 12_500, 150_000, Capture.NOISE_DBFS);
    }

    Scene(long centerHz, double rateHz, double noiseDbfs) {
        air = new Airwaves(centerHz, rateHz, noiseDbfs, 7);
        capture = new Capture(new Tuning.Iq(centerHz, List.of()), rateHz);
    }

    static Modulation speech(double seconds) {
        return new Modulation().speech(seconds, Double.hashCode(seconds));
    }

    static Modulation silence(double seconds) {
        return new Modulation().silence(seconds);
    }

    /** @param offsetHz from channel 10 */
    Scene with(double startS, double offsetHz, double cnDb, Modulation modulation) {
        return with(startS, offsetHz, cnDb, modulation, seconds -> 1);
    }

    Scene with(double startS, double offsetHz, double cnDb, Modulation modulation, DoubleUnaryOperator fading) {
        air.add(new Emission(startS, TEN.frequencyHz() + offsetHz, cnDb, modulation, fading));
        return this;
    }

    Capture heardFor(double seconds) {
        return capture.hear(air, seconds).finish();
    }

    Capture heardFor(double seconds, ObjIntConsumer<float[]> tuner) {
        return capture.hear(air, seconds, tuner).finish();
    }

    /** The starts and ends of the transmissions, in turn, must be these to within 30 ms. */
    static void assertTimes(Capture capture, double... edgesS) {
        double[] heard = capture.frames(Transmission.class).stream()
                .flatMapToDouble(
                        frame -> DoubleStream.of(frame.startS(), Capture.seconds(((Transmission) frame.body()).end())))
                .toArray();
        assertThat(heard).containsExactly(edgesS, within(0.03));
    }

    static Transmission only(Capture capture) {
        assertThat(capture.bodies(Transmission.class)).hasSize(1);
        return capture.bodies(Transmission.class).get(0);
    }
}
