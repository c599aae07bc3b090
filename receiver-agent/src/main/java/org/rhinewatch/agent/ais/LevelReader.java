package org.rhinewatch.agent.ais;

import static org.rhinewatch.agent.ais.Gmsk.BIT_SAMPLES;
import static org.rhinewatch.agent.ais.Packet.MOST_SYMBOLS;
import static org.rhinewatch.agent.ais.Preamble.BITS;
import static org.rhinewatch.agent.ais.Preamble.FIRST_SURE;

import org.jspecify.annotations.Nullable;

/**
 * Reads a burst's levels straight from a discriminator's audio. It learns how the radio smears each bit into the next
 * and how its offset sags, so it bears audio that is too distorted to give the phase back.
 */
final class LevelReader {
    /** The share of a bit's turn that falls into either neighbour, before the radio's filters. */
    private static final double SMEAR = Gmsk.turned(0);

    private static final double BASE_STEP = 0.12;
    private static final double SHAPE_STEP = 0.03;

    private final Packet packet = new Packet(1);
    private final ListDecoder decoder = new ListDecoder(packet);
    private final float[] soft = new float[MOST_SYMBOLS];
    private final float[] errors = new float[MOST_SYMBOLS];

    /** @param means as {@link AudioSearch} takes them */
    @Nullable
    Reading read(float[] means, AudioSync sync) {
        decide(means, sync);
        int end = packet.end(soft, MOST_SYMBOLS - 1);
        if (end == Packet.NO_END) {
            return null;
        }
        double amplitude = 0;
        double noise = Float.MIN_NORMAL;
        for (int bit = BITS; bit < end; bit++) {
            amplitude += Math.abs(soft[bit]) / (end - BITS);
            noise += errors[bit] * errors[bit] / (end - BITS);
        }
        for (int bit = 0; bit < end; bit++) {
            soft[bit] *= (float) (2 * amplitude / noise);
        }
        ListDecoder.Decoded message = decoder.decode(soft, end, true);
        return message == null
                ? null
                : new Reading(message, sync.start(), new Reading.Levels(sync.preamble(), soft, 1, end), 0, 0, 0);
    }

    private void decide(float[] means, AudioSync sync) {
        int[] known = sync.preamble().levels;
        double base = sync.base() / sync.swing();
        double own = 1 - 2 * SMEAR;
        double fromLast = SMEAR;
        double fromNext = SMEAR;
        int last = known[FIRST_SURE - 1];
        double next = audioOf(means, sync, FIRST_SURE);
        for (int bit = FIRST_SURE; bit + 1 < MOST_SYMBOLS; bit++) {
            double value = next - base - fromLast * last;
            next = audioOf(means, sync, bit + 1);
            int coming = bit + 1 < BITS ? known[bit + 1] : sign(next - base - fromLast * sign(value));
            value -= fromNext * coming;
            int level = bit < BITS ? known[bit] : sign(value);
            double error = value - own * level;
            soft[bit] = (float) (bit < BITS ? level : value);
            errors[bit] = (float) error;
            // A click must not drag the estimates along.
            double pull = Math.max(-own, Math.min(own, error));
            base += BASE_STEP * pull;
            own += SHAPE_STEP * pull * level;
            fromLast += SHAPE_STEP * pull * last;
            fromNext += SHAPE_STEP * pull * coming;
            last = level;
        }
    }

    private static double audioOf(float[] means, AudioSync sync, int bit) {
        int at = (int) sync.start() + BIT_SAMPLES * bit;
        return (means[at] + sync.start() % 1 * (means[at + 1] - means[at])) / sync.swing();
    }

    private static int sign(double value) {
        return value < 0 ? -1 : 1;
    }
}
