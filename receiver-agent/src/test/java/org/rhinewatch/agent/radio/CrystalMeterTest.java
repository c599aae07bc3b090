package org.rhinewatch.agent.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CrystalMeterTest {
    @ParameterizedTest
    @ValueSource(doubles = {-100, 0, 60})
    void crystalIsMeasuredThroughJitterAndALoss(double ppm) {
        CrystalMeter meter = new CrystalMeter(2_400_000);
        SplittableRandom random = new SplittableRandom(1);
        List<Double> told = new ArrayList<>();
        for (long samples = 131_072; samples < 90L * 2_400_000; samples += 131_072) {
            double takenS = samples / 2_400_000.0 / (1 + ppm / 1e6);
            double delayS = 0.002 * random.nextExponential() + (takenS > 30 ? 0.02 : 0);
            meter.accept(samples, (long) (1e9 * (takenS + delayS))).ifPresent(told::add);
        }
        assertThat(told)
                .isNotEmpty()
                .allSatisfy(measured -> assertThat(measured).isCloseTo(ppm, within(15.0)));
    }
}
