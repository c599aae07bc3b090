package org.rhinewatch.agent.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The build offers the Vector API to the tests as the launcher does to the agent. */
class KernelsTest {
    private final Kernels scalar = new ScalarKernels();
    private final Kernels vector = Kernels.BEST;
    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void vectorApiIsInUse() {
        assertThat(vector.isVectorised()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 16, 32, 100, 128})
    void vectorAndScalarLoopsGiveTheSameBits(int width) {
        float[] in = noise(32 * width + 64);
        float[] other = noise(in.length);
        Taps taps = new Taps(new int[] {0, 17, 3, 40, 41}, noise(5));

        assertSame(in, (kernels, out) -> kernels.weightedSum(taps, other, 2, out, 1, 3 * width));
        assertSame(in, (kernels, out) -> kernels.butterflies(out, 5, 4, width, other));
        assertSame(in, (kernels, out) -> kernels.addPower(other, 8, width, out));
        assertSame(in, (kernels, out) -> kernels.polyphase(other, new int[] {3, 0, 29}, other, width, out));
        assertSame(in, (kernels, out) -> kernels.phaseSteps(in, other, out, 3 * width));
        assertSame(
                noise(16 * width), (kernels, out) -> kernels.foldedSums(Arrays.copyOf(in, 48), other, 32, out, width));
    }

    @Test
    void dongleBytesReachFullScaleAtBothEnds() {
        byte[] bytes = new byte[259];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (i - 3);
        }
        float[] floats = new float[256];

        vector.fromDongle(bytes, 3, floats, 0, 256);

        assertThat(new float[] {floats[0], floats[127] + floats[128], floats[255]})
                .containsExactly(-1, 0, 1);
        assertSame(floats, (kernels, out) -> kernels.fromDongle(bytes, 2, out, 1, 250));
    }

    @ParameterizedTest
    @ValueSource(floats = {1, -1, Float.NaN, Float.NEGATIVE_INFINITY})
    void oneValueOutOfRangeIsFound(float value) {
        float[] values = new float[64];
        for (Kernels kernels : List.of(scalar, vector)) {
            values[41] = 0.5f;
            assertThat(kernels.anyReaches(values, 64, 0.99f)).isFalse();
            values[41] = value;
            assertThat(kernels.anyReaches(values, 64, 0.99f)).isTrue();
        }
    }

    @Test
    void phaseStepIsTheAngleBetweenSamples() {
        float[] re = noise(257);
        float[] im = noise(257);
        float[] steps = new float[256];

        vector.phaseSteps(re, im, steps, steps.length);

        for (int i = 0; i < steps.length; i++) {
            double angle = Math.atan2(im[i + 1], re[i + 1]) - Math.atan2(im[i], re[i]);
            assertThat(Math.IEEEremainder(steps[i] - angle, 2 * Math.PI)).isCloseTo(0, within(1e-4));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 8, 64, 512})
    void transformIsTheFourierSumInEveryLane(int size) {
        RowFft fft = new RowFft(size, 16);
        float[] samples = noise(fft.newTable().length);
        float[] table = samples.clone();

        fft.transform(table);

        for (int bin = -size / 2; bin < size / 2; bin++) {
            int lane = bin & 15;
            double re = 0;
            for (int i = 0; i < size; i++) {
                double angle = 2 * Math.PI * bin * i / size;
                re += samples[fft.sampleAt(i) + lane] * Math.cos(angle)
                        + samples[fft.sampleAt(i) + 16 + lane] * Math.sin(angle);
            }
            assertThat((double) table[fft.binAt(bin) + lane]).isCloseTo(re, within(1e-3));
        }
    }

    private void assertSame(float[] start, BiConsumer<Kernels, float[]> loop) {
        float[] byScalar = start.clone();
        float[] byVector = start.clone();
        loop.accept(scalar, byScalar);
        loop.accept(vector, byVector);
        assertThat(byVector).isNotEqualTo(start).containsExactly(byScalar);
    }

    private float[] noise(int count) {
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = (float) random.nextGaussian();
        }
        return values;
    }
}
