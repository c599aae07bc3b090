package org.rhinewatch.agent.dsp;

import static org.rhinewatch.agent.dsp.ScalarKernels.ATAN_1;
import static org.rhinewatch.agent.dsp.ScalarKernels.ATAN_3;
import static org.rhinewatch.agent.dsp.ScalarKernels.ATAN_5;
import static org.rhinewatch.agent.dsp.ScalarKernels.ATAN_7;
import static org.rhinewatch.agent.dsp.ScalarKernels.ATAN_9;
import static org.rhinewatch.agent.dsp.ScalarKernels.HALF_TURN;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The hot loops on the Vector API. Vectors are never passed to methods of our own: one that the compiler did not inline
 * would put them on the heap. Sizes that are no multiple of the lanes go to the scalar loops.
 */
final class VectorKernels implements Kernels {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final VectorSpecies<Byte> BYTES = LANES == 16 ? ByteVector.SPECIES_128 : ByteVector.SPECIES_64;

    private final ScalarKernels scalar = new ScalarKernels();

    /** A processor with fewer lanes has no vector unit that the JVM uses, and emulation is slower than plain loops. */
    @Override
    public boolean isVectorised() {
        return LANES >= 4;
    }

    @Override
    public void weightedSum(Taps taps, float[] in, int inAt, float[] out, int outAt, int count) {
        int[] offsets = taps.offsets();
        float[] weights = taps.weights();
        int i = 0;
        for (; i + 2 * LANES <= count; i += 2 * LANES) {
            FloatVector first = FloatVector.zero(SPECIES);
            FloatVector second = FloatVector.zero(SPECIES);
            for (int tap = 0; tap < offsets.length; tap++) {
                int at = inAt + offsets[tap] + i;
                FloatVector weight = FloatVector.broadcast(SPECIES, weights[tap]);
                first = first.add(FloatVector.fromArray(SPECIES, in, at).mul(weight));
                second = second.add(
                        FloatVector.fromArray(SPECIES, in, at + LANES).mul(weight));
            }
            first.intoArray(out, outAt + i);
            second.intoArray(out, outAt + i + LANES);
        }
        if (i < count) {
            scalar.weightedSum(taps, in, inAt + i, out, outAt + i, count - i);
        }
    }

    @Override
    public void butterflies(float[] rows, int at, int span, int width, float[] twiddles) {
        if (!isWholeVectors(width)) {
            scalar.butterflies(rows, at, span, width, twiddles);
            return;
        }
        // One loop over rows and lanes: an inner loop of one or two turns costs more than its work.
        int shift = Integer.numberOfTrailingZeros(width);
        int quarter = 2 * width * span;
        for (int i = 0; i < span * width; i += LANES) {
            int a = at + i + (i & -width);
            int w = 6 * (i >> shift);
            butterfly(rows, a, quarter, width, twiddles, w);
            if (w > 0) {
                turn(rows, a + 3 * quarter, width, twiddles[w + 4], twiddles[w + 5]);
            }
        }
    }

    private static boolean isWholeVectors(int width) {
        return width >= LANES && Integer.bitCount(width) == 1;
    }

    private static void butterfly(float[] rows, int a, int quarter, int width, float[] twiddles, int w) {
        int b = a + quarter;
        int c = b + quarter;
        int d = c + quarter;
        FloatVector aRe = FloatVector.fromArray(SPECIES, rows, a);
        FloatVector aIm = FloatVector.fromArray(SPECIES, rows, a + width);
        FloatVector bRe = FloatVector.fromArray(SPECIES, rows, b);
        FloatVector bIm = FloatVector.fromArray(SPECIES, rows, b + width);
        FloatVector cRe = FloatVector.fromArray(SPECIES, rows, c);
        FloatVector cIm = FloatVector.fromArray(SPECIES, rows, c + width);
        FloatVector dRe = FloatVector.fromArray(SPECIES, rows, d);
        FloatVector dIm = FloatVector.fromArray(SPECIES, rows, d + width);

        FloatVector evenRe = aRe.add(cRe);
        FloatVector evenIm = aIm.add(cIm);
        FloatVector oddRe = bRe.add(dRe);
        FloatVector oddIm = bIm.add(dIm);
        evenRe.add(oddRe).intoArray(rows, a);
        evenIm.add(oddIm).intoArray(rows, a + width);
        FloatVector re = evenRe.sub(oddRe);
        FloatVector im = evenIm.sub(oddIm);
        FloatVector cos = FloatVector.broadcast(SPECIES, twiddles[w + 2]);
        FloatVector sin = FloatVector.broadcast(SPECIES, twiddles[w + 3]);
        re.mul(cos).sub(im.mul(sin)).intoArray(rows, b);
        re.mul(sin).add(im.mul(cos)).intoArray(rows, b + width);

        evenRe = aRe.sub(cRe);
        evenIm = aIm.sub(cIm);
        oddRe = bRe.sub(dRe);
        oddIm = bIm.sub(dIm);
        re = evenRe.add(oddIm);
        im = evenIm.sub(oddRe);
        cos = FloatVector.broadcast(SPECIES, twiddles[w]);
        sin = FloatVector.broadcast(SPECIES, twiddles[w + 1]);
        re.mul(cos).sub(im.mul(sin)).intoArray(rows, c);
        re.mul(sin).add(im.mul(cos)).intoArray(rows, c + width);
        evenRe.sub(oddIm).intoArray(rows, d);
        evenIm.add(oddRe).intoArray(rows, d + width);
    }

    /** The butterfly's last factor. With it that method is so large that JDK 17 puts one of its vectors on the heap. */
    private static void turn(float[] rows, int at, int width, float cos, float sin) {
        FloatVector re = FloatVector.fromArray(SPECIES, rows, at);
        FloatVector im = FloatVector.fromArray(SPECIES, rows, at + width);
        re.mul(cos).sub(im.mul(sin)).intoArray(rows, at);
        re.mul(sin).add(im.mul(cos)).intoArray(rows, at + width);
    }

    @Override
    public void addPower(float[] rows, int rowCount, int width, float[] power) {
        if (!isWholeVectors(width)) {
            scalar.addPower(rows, rowCount, width, power);
            return;
        }
        for (int i = 0; i < rowCount * width; i += LANES) {
            FloatVector re = FloatVector.fromArray(SPECIES, rows, i + (i & -width));
            FloatVector im = FloatVector.fromArray(SPECIES, rows, i + (i & -width) + width);
            FloatVector.fromArray(SPECIES, power, i)
                    .add(re.mul(re).add(im.mul(im)))
                    .intoArray(power, i);
        }
    }

    @Override
    public void polyphase(float[] in, int[] starts, float[] weights, int width, float[] out) {
        if (!isWholeVectors(width)) {
            scalar.polyphase(in, starts, weights, width, out);
            return;
        }
        int shift = Integer.numberOfTrailingZeros(width);
        for (int i = 0; i < starts.length * width; i += LANES) {
            int row = i >> shift;
            int at = starts[row] + (i & (width - 1));
            FloatVector first = FloatVector.fromArray(SPECIES, in, at).mul(weights[4 * row]);
            FloatVector second = FloatVector.fromArray(SPECIES, in, at + 2).mul(weights[4 * row + 1]);
            FloatVector third = FloatVector.fromArray(SPECIES, in, at + 4).mul(weights[4 * row + 2]);
            FloatVector fourth = FloatVector.fromArray(SPECIES, in, at + 6).mul(weights[4 * row + 3]);
            first.add(second).add(third.add(fourth)).intoArray(out, i);
        }
    }

    @Override
    public void foldedSums(float[] weights, float[] in, int step, float[] out, int count) {
        if (FOLD % LANES != 0 || count % 4 != 0) {
            scalar.foldedSums(weights, in, step, out, count);
            return;
        }
        // Four rows at a time share each weight, and do not wait for each other's sums.
        for (int i = 0; i < count * FOLD / 4; i += LANES) {
            int lane = i & (FOLD - 1);
            int row = 4 * (i / FOLD);
            FloatVector first = FloatVector.zero(SPECIES);
            FloatVector second = first;
            FloatVector third = first;
            FloatVector fourth = first;
            for (int tap = lane; tap < weights.length; tap += FOLD) {
                int at = row * step + tap;
                FloatVector weight = FloatVector.fromArray(SPECIES, weights, tap);
                first = first.add(FloatVector.fromArray(SPECIES, in, at).mul(weight));
                second =
                        second.add(FloatVector.fromArray(SPECIES, in, at + step).mul(weight));
                third = third.add(
                        FloatVector.fromArray(SPECIES, in, at + 2 * step).mul(weight));
                fourth = fourth.add(
                        FloatVector.fromArray(SPECIES, in, at + 3 * step).mul(weight));
            }
            first.intoArray(out, row * FOLD + lane);
            second.intoArray(out, (row + 1) * FOLD + lane);
            third.intoArray(out, (row + 2) * FOLD + lane);
            fourth.intoArray(out, (row + 3) * FOLD + lane);
        }
    }

    @Override
    public void fromDongle(byte[] bytes, int from, float[] out, int outAt, int count) {
        int i = 0;
        for (; BYTES.length() == LANES && i + LANES <= count; i += LANES) {
            ByteVector signed = ByteVector.fromArray(BYTES, bytes, from + i).add(Byte.MIN_VALUE);
            ((FloatVector) signed.convertShape(VectorOperators.B2F, SPECIES, 0))
                    .add(0.5f)
                    .mul(ScalarKernels.DONGLE_STEP)
                    .intoArray(out, outAt + i);
        }
        scalar.fromDongle(bytes, from + i, out, outAt + i, count - i);
    }

    @Override
    public boolean anyReaches(float[] values, int count, float limit) {
        if (count % LANES != 0) {
            return scalar.anyReaches(values, count, limit);
        }
        for (int i = 0; i < count; i += LANES) {
            if (!FloatVector.fromArray(SPECIES, values, i).abs().lt(limit).allTrue()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void phaseSteps(float[] re, float[] im, float[] steps, int count) {
        if (count % LANES != 0) {
            scalar.phaseSteps(re, im, steps, count);
            return;
        }
        for (int i = 0; i < count; i += LANES) {
            FloatVector fromRe = FloatVector.fromArray(SPECIES, re, i);
            FloatVector fromIm = FloatVector.fromArray(SPECIES, im, i);
            FloatVector toRe = FloatVector.fromArray(SPECIES, re, i + 1);
            FloatVector toIm = FloatVector.fromArray(SPECIES, im, i + 1);
            FloatVector x = toRe.mul(fromRe).add(toIm.mul(fromIm));
            FloatVector y = toIm.mul(fromRe).sub(toRe.mul(fromIm));
            FloatVector across = x.abs();
            FloatVector up = y.abs();
            VectorMask<Float> steep = across.lt(up);
            FloatVector ratio =
                    up.blend(across, steep).div(across.blend(up, steep).add(Float.MIN_NORMAL));
            FloatVector square = ratio.mul(ratio);
            FloatVector angle = square.mul(ATAN_9)
                    .add(ATAN_7)
                    .mul(square)
                    .add(ATAN_5)
                    .mul(square)
                    .add(ATAN_3);
            angle = angle.mul(square).add(ATAN_1).mul(ratio);
            angle = angle.blend(angle.neg().add(HALF_TURN / 2), steep);
            angle = angle.blend(angle.neg().add(HALF_TURN), x.lt(0));
            angle.blend(angle.neg(), y.lt(0)).intoArray(steps, i);
        }
    }
}
