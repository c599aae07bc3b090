package org.rhinewatch.agent.dsp;

/**
 * The hot loops. Each works lane by lane, without fused or reordered arithmetic, so the vector and the scalar version
 * give the same bits.
 */
public interface Kernels {
    /** The Vector API where the JVM offers it, else plain loops. */
    Kernels BEST = VectorModule.kernels().orElseGet(ScalarKernels::new);

    /** The width of a row of {@link #foldedSums}. */
    int FOLD = 16;

    boolean isVectorised();

    /** {@code out[outAt + i]} becomes the sum over the taps of {@code weight * in[inAt + offset + i]}. */
    void weightedSum(Taps taps, float[] in, int inAt, float[] out, int outAt, int count);

    /**
     * One radix-4 pass of a transform by decimation in frequency, over {@code 4 * span} rows from {@code at}. A row is
     * {@code width} real parts and then as many imaginary parts.
     *
     * @param twiddles three complex factors for each of the {@code span} butterflies, of which the first are 1
     */
    void butterflies(float[] rows, int at, int span, int width, float[] twiddles);

    /** Adds the squared magnitudes of complex rows to real rows of the same width. */
    void addPower(float[] rows, int rowCount, int width, float[] power);

    /** Fills rows of {@code width}, each with its own filter of four weights on every second input from its start. */
    void polyphase(float[] in, int[] starts, float[] weights, int width, float[] out);

    /**
     * All but the last step of a filter that decimates: row {@code n} of {@code out} becomes the weights times the inputs
     * from {@code n * step} on, folded into one row. The weights are whole rows.
     */
    void foldedSums(float[] weights, float[] in, int step, float[] out, int count);

    /** Bytes as a dongle gives them, with zero between 127 and 128, to floats that reach 1 at either end. */
    void fromDongle(byte[] bytes, int from, float[] out, int outAt, int count);

    /** Whether any value is as large as the limit, or is no number. */
    boolean anyReaches(float[] values, int count, float limit);

    /**
     * The angle from each complex sample to the next, to within 0.0001 radians.
     *
     * @param count how many steps; the inputs hold one sample more
     */
    void phaseSteps(float[] re, float[] im, float[] steps, int count);
}
