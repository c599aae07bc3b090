package org.rhinewatch.agent.dsp;

/** The hot loops in plain Java. */
final class ScalarKernels implements Kernels {
    /** The odd polynomial for the arctangent on 0 to 1 (Abramowitz and Stegun 4.4.47). */
    static final float ATAN_1 = 0.999866f;

    static final float ATAN_3 = -0.3302995f;
    static final float ATAN_5 = 0.180141f;
    static final float ATAN_7 = -0.085133f;
    static final float ATAN_9 = 0.0208351f;
    static final float DONGLE_ZERO = 127.5f;
    static final float DONGLE_STEP = 1 / DONGLE_ZERO;
    static final float HALF_TURN = (float) Math.PI;

    @Override
    public boolean isVectorised() {
        return false;
    }

    @Override
    public void weightedSum(Taps taps, float[] in, int inAt, float[] out, int outAt, int count) {
        int[] offsets = taps.offsets();
        float[] weights = taps.weights();
        int i = 0;
        // Four sums at once, because each addition must wait for the one before it.
        for (; i + 4 <= count; i += 4) {
            float first = 0;
            float second = 0;
            float third = 0;
            float fourth = 0;
            for (int tap = 0; tap < offsets.length; tap++) {
                int at = inAt + offsets[tap] + i;
                first += in[at] * weights[tap];
                second += in[at + 1] * weights[tap];
                third += in[at + 2] * weights[tap];
                fourth += in[at + 3] * weights[tap];
            }
            out[outAt + i] = first;
            out[outAt + i + 1] = second;
            out[outAt + i + 2] = third;
            out[outAt + i + 3] = fourth;
        }
        for (; i < count; i++) {
            float sum = 0;
            for (int tap = 0; tap < offsets.length; tap++) {
                sum += in[inAt + offsets[tap] + i] * weights[tap];
            }
            out[outAt + i] = sum;
        }
    }

    @Override
    public void butterflies(float[] rows, int at, int span, int width, float[] twiddles) {
        int quarter = 2 * width * span;
        for (int row = 0; row < span; row++) {
            int w = 6 * row;
            for (int lane = 0; lane < width; lane++) {
                int a = at + 2 * width * row + lane;
                int b = a + quarter;
                int c = b + quarter;
                int d = c + quarter;
                float evenSumRe = rows[a] + rows[c];
                float evenSumIm = rows[a + width] + rows[c + width];
                float evenGapRe = rows[a] - rows[c];
                float evenGapIm = rows[a + width] - rows[c + width];
                float oddSumRe = rows[b] + rows[d];
                float oddSumIm = rows[b + width] + rows[d + width];
                float oddGapRe = rows[b] - rows[d];
                float oddGapIm = rows[b + width] - rows[d + width];
                rows[a] = evenSumRe + oddSumRe;
                rows[a + width] = evenSumIm + oddSumIm;
                turn(evenSumRe - oddSumRe, evenSumIm - oddSumIm, twiddles, w + 2, rows, b, width);
                turn(evenGapRe + oddGapIm, evenGapIm - oddGapRe, twiddles, w, rows, c, width);
                rows[d] = evenGapRe - oddGapIm;
                rows[d + width] = evenGapIm + oddGapRe;
                if (w > 0) {
                    turn(rows[d], rows[d + width], twiddles, w + 4, rows, d, width);
                }
            }
        }
    }

    private static void turn(float re, float im, float[] twiddles, int w, float[] rows, int at, int width) {
        rows[at] = re * twiddles[w] - im * twiddles[w + 1];
        rows[at + width] = re * twiddles[w + 1] + im * twiddles[w];
    }

    @Override
    public void addPower(float[] rows, int rowCount, int width, float[] power) {
        for (int row = 0; row < rowCount; row++) {
            for (int lane = 0; lane < width; lane++) {
                float re = rows[2 * width * row + lane];
                float im = rows[2 * width * row + width + lane];
                power[width * row + lane] += re * re + im * im;
            }
        }
    }

    @Override
    public void polyphase(float[] in, int[] starts, float[] weights, int width, float[] out) {
        for (int row = 0; row < starts.length; row++) {
            int start = starts[row];
            float first = weights[4 * row];
            float second = weights[4 * row + 1];
            float third = weights[4 * row + 2];
            float fourth = weights[4 * row + 3];
            for (int lane = 0; lane < width; lane++) {
                int at = start + lane;
                out[row * width + lane] =
                        (in[at] * first + in[at + 2] * second) + (in[at + 4] * third + in[at + 6] * fourth);
            }
        }
    }

    @Override
    public void foldedSums(float[] weights, float[] in, int step, float[] out, int count) {
        for (int i = 0; i < count * FOLD; i++) {
            int lane = i % FOLD;
            int at = i / FOLD * step;
            float sum = 0;
            for (int tap = lane; tap < weights.length; tap += FOLD) {
                sum += in[at + tap] * weights[tap];
            }
            out[i] = sum;
        }
    }

    @Override
    public void fromDongle(byte[] bytes, int from, float[] out, int outAt, int count) {
        for (int i = 0; i < count; i++) {
            out[outAt + i] = ((bytes[from + i] & 0xFF) - DONGLE_ZERO) * DONGLE_STEP;
        }
    }

    @Override
    public boolean anyReaches(float[] values, int count, float limit) {
        for (int i = 0; i < count; i++) {
            if (!(Math.abs(values[i]) < limit)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void phaseSteps(float[] re, float[] im, float[] steps, int count) {
        for (int i = 0; i < count; i++) {
            float x = re[i + 1] * re[i] + im[i + 1] * im[i];
            float y = im[i + 1] * re[i] - re[i + 1] * im[i];
            boolean steep = Math.abs(y) > Math.abs(x);
            float ratio = Math.abs(steep ? x : y) / (Math.abs(steep ? y : x) + Float.MIN_NORMAL);
            float square = ratio * ratio;
            float angle =
                    ((((square * ATAN_9 + ATAN_7) * square + ATAN_5) * square + ATAN_3) * square + ATAN_1) * ratio;
            angle = steep ? HALF_TURN / 2 - angle : angle;
            angle = x < 0 ? HALF_TURN - angle : angle;
            steps[i] = y < 0 ? -angle : angle;
        }
    }
}
