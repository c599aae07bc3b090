package org.rhinewatch.simulator.tdma;

import static java.time.ZoneOffset.UTC;
import static java.util.Objects.requireNonNullElse;

import java.time.OffsetDateTime;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.ais.Bits;
import org.rhinewatch.core.ais.CommunicationState;
import org.rhinewatch.core.ais.MessageBuilder;
import org.rhinewatch.core.ais.Reservations;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.channel.Slots;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Asm;
import org.rhinewatch.core.frame.Body;

/** What a station says of itself in its present slot. */
final class Messages {
    private static final int UTC_DIRECT = 0;
    private static final int FARTHEST_INCREMENT = 8191;
    private static final int BINARY_HEADER_BITS = 40;
    private static final int STATE_BITS = 19;

    private Messages() {}

    /** On an ASM channel the working draft's packet carries it. */
    static Body on(Channel channel, AisMessage message) {
        return channel.isAsm() ? Asm.draft(message.bits(), false) : Ais.of(message, channel);
    }

    static double speedKn(Transponder station) {
        return requireNonNullElse(station.fix().speedKn(), 0.0);
    }

    static OffsetDateTime clock(Transponder station) {
        return Slots.start(station.now()).atOffset(UTC);
    }

    /** M.1371-5 annex 2, § 3.3.7.2.3. */
    static CommunicationState sotdma(Transponder station, int timeout, long nextSlot) {
        int value = switch (timeout) {
            case 0 -> nextSlot == 0 ? 0 : (int) (nextSlot - station.now());
            case 1 -> clock(station).getHour() << 9 | clock(station).getMinute() << 2;
            case 2, 4, 6 -> Slots.number(station.now());
            default -> station.stationsHeard();
        };
        return new CommunicationState.Sotdma(UTC_DIRECT, timeout, value);
    }

    /** The working draft's Table 12. A next slot of 0 is none. */
    static CommunicationState itdma(Transponder station, long nextSlot, int slots, boolean keep) {
        int ahead = nextSlot == 0 ? 0 : (int) (nextSlot - station.now());
        int far = ahead > FARTHEST_INCREMENT ? 5 : 0;
        return new CommunicationState.Itdma(UTC_DIRECT, ahead & FARTHEST_INCREMENT, slots - 1 + far, keep);
    }

    static AisMessage position(Transponder station, CommunicationState state) {
        return Reports.classA(station.mmsi(), station.fix(), Slots.start(station.now()), speedKn(station) == 0, state);
    }

    static AisMessage longRange(Transponder station) {
        return Reports.longRange(station.mmsi(), station.fix(), Reports.NO_MORE_REPEATS);
    }

    static AisMessage reservation(Transponder station, Reservations.Block block) {
        Reservations.BlockFields fields = Reservations.BLOCKS.get(0);
        AisMessage whole = new MessageBuilder(20, Reservations.LAYOUT, station.mmsi())
                .put(fields.offset(), block.offset())
                .put(fields.slots(), block.slots())
                .put(fields.timeoutMin(), block.timeoutMin())
                .put(fields.increment(), block.increment())
                .build();
        return AisMessage.of(whole.bits().slice(0, 72));
    }

    /** Message 26, the only binary message with a communication state. */
    static AisMessage scheduled(Transponder station, Bits application, CommunicationState itdma) {
        int length = (BINARY_HEADER_BITS + application.length() + 1 + STATE_BITS + 7) / 8 * 8;
        return AisMessage.of(new Bits.Builder(length)
                .put(0, 6, 26)
                .put(8, 30, Integer.parseInt(station.mmsi().digits()))
                .put(BINARY_HEADER_BITS - 1, 1, 1)
                .put(BINARY_HEADER_BITS, application)
                .put(length - STATE_BITS - 1, 1, 1)
                .put(length - STATE_BITS, STATE_BITS, itdma.raw())
                .build());
    }
}
