package org.rhinewatch.core.asm;

import static org.rhinewatch.core.asm.TurboCode.STATES;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;

/** Decodes one block by max-log-MAP, which needs no estimate of the noise. */
final class TurboDecoder {
    private static final int HALF_ITERATIONS = 32;
    /** Max-log overrates what one decoder can tell the other. */
    private static final float DAMPING = 0.75f;

    private static final float IMPOSSIBLE = -1e30f;

    private final TurboCode code;
    private final float[] outputs;
    private final int steps;
    private final float[] forward;
    private final float[] belief;
    /** What the decoder that ran last has learnt of each bit from its parity. */
    private final float[] extrinsic;

    private final byte[] bits;

    TurboDecoder(TurboCode code, float[] soft) {
        this.code = code;
        outputs = code.unpunctured(soft);
        steps = code.blockBits() + TurboCode.FLUSH_CLOCKS;
        forward = new float[STATES * (steps + 1)];
        belief = new float[steps];
        extrinsic = new float[code.blockBits()];
        bits = new byte[code.blockBits()];
    }

    /** Stops as soon as the block passes the check. */
    Optional<byte[]> decode(Predicate<byte[]> check) {
        for (int pass = 0; pass < HALF_ITERATIONS; pass++) {
            runForward(pass % 2);
            runBackward(pass % 2);
            if (check.test(bits)) {
                return Optional.of(bits);
            }
        }
        return Optional.empty();
    }

    private void runForward(int encoder) {
        Arrays.fill(forward, IMPOSSIBLE);
        forward[0] = 0;
        for (int step = 0; step < steps; step++) {
            belief[step] = step < bits.length
                    ? outputs[code.place(0, code.input(encoder, step))] + extrinsic[code.input(encoder, step)]
                    : outputs[code.place(encoder, step)];
            float parity = outputs[code.place(encoder, step) + 2];
            for (int state = 0; state < STATES; state++) {
                for (int bit = 0; bit < 2; bit++) {
                    int to = STATES * (step + 1) + TurboCode.next(state, bit);
                    float score =
                            forward[STATES * step + state] + bit * belief[step] + TurboCode.parity(state, bit) * parity;
                    forward[to] = Math.max(forward[to], score);
                }
            }
        }
    }

    private void runBackward(int encoder) {
        float[] later = new float[STATES];
        float[] now = new float[STATES];
        Arrays.fill(later, 1, STATES, IMPOSSIBLE);
        for (int step = steps - 1; step >= 0; step--) {
            float parity = outputs[code.place(encoder, step) + 2];
            float bestZero = IMPOSSIBLE;
            float bestOne = IMPOSSIBLE;
            for (int state = 0; state < STATES; state++) {
                float zero = later[TurboCode.next(state, 0)] + TurboCode.parity(state, 0) * parity;
                float one = later[TurboCode.next(state, 1)] + TurboCode.parity(state, 1) * parity;
                bestZero = Math.max(bestZero, forward[STATES * step + state] + zero);
                bestOne = Math.max(bestOne, forward[STATES * step + state] + one);
                now[state] = Math.max(zero, one + belief[step]);
            }
            System.arraycopy(now, 0, later, 0, STATES);
            if (step < bits.length) {
                extrinsic[code.input(encoder, step)] = DAMPING * (bestOne - bestZero);
                bits[code.input(encoder, step)] = (byte) (belief[step] + bestOne - bestZero > 0 ? 1 : 0);
            }
        }
    }
}
