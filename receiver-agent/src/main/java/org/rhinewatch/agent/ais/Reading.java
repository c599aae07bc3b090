package org.rhinewatch.agent.ais;

import static org.rhinewatch.agent.ais.Gmsk.BIT_SAMPLES;

import java.util.OptionalInt;
import org.rhinewatch.agent.tdma.Burst;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.ais.Bits;
import org.rhinewatch.core.ais.CommunicationState;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Ais;

/**
 * A burst that was read, with all that it takes to make its waveform again.
 *
 * @param start the sample at which its training sequence begins
 * @param levels from there to the end of its end flag
 * @param turn the carrier, in radians a bit
 * @param excess how much further than a quarter turn each level goes, in radians
 */
record Reading(ListDecoder.Decoded decoded, double start, Levels levels, double power, double turn, double excess) {
    Bits message() {
        return decoded.message();
    }

    /** The sample after its end flag. */
    double end() {
        return start + BIT_SAMPLES * levels.count();
    }

    Burst burstOn(Channel channel) {
        AisMessage parsed = AisMessage.of(message());
        Integer ownSlot = parsed.repeat() == 0
                        && parsed.communicationState().orElse(null) instanceof CommunicationState.Sotdma state
                ? state.slotNumber()
                : null;
        Ais frame = Ais.of(parsed, channel, decoded.repaired());
        double rampStart = start - BIT_SAMPLES * Preamble.RAMP_BITS;
        return new Burst(
                rampStart,
                end() - rampStart,
                power,
                turn / (2 * Math.PI) * Gmsk.BIT_RATE_HZ,
                ownSlot == null ? OptionalInt.empty() : OptionalInt.of(ownSlot),
                placing -> frame.inSlots(placing.slot(), placing.slotCount(), placing.offsetMs()));
    }

    /** The side to which each bit moved the carrier; 0 before the first and after the last. */
    static final class Levels {
        private final byte[] sides;

        /** @param symbols of {@link Gmsk} where the lag is 2, else levels; they reach to the end flag */
        Levels(Preamble preamble, float[] symbols, int lag, int end) {
            sides = new byte[end + Packet.FLAG_BITS];
            for (int bit = 0; bit < sides.length; bit++) {
                if (bit < Preamble.BITS) {
                    sides[bit] = (byte) preamble.levels[bit];
                } else {
                    boolean one = bit < end
                            ? (symbols[bit] < 0) == (symbols[bit - lag] < 0)
                            : ((Packet.FLAG >> (bit - end)) & 1) == 1;
                    sides[bit] = (byte) (one ? sides[bit - 1] : -sides[bit - 1]);
                }
            }
        }

        int count() {
            return sides.length;
        }

        int at(int bit) {
            return bit >= 0 && bit < sides.length ? sides[bit] : 0;
        }
    }
}
