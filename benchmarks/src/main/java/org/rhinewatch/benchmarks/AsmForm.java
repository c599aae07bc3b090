package org.rhinewatch.benchmarks;

import java.util.Locale;
import java.util.SplittableRandom;
import org.rhinewatch.core.ais.Bits;
import org.rhinewatch.core.asm.AsmLink;
import org.rhinewatch.core.asm.DraftPacket;
import org.rhinewatch.core.asm.LongRangeMessage;
import org.rhinewatch.core.asm.PublishedMessage;
import org.rhinewatch.core.frame.Asm;
import org.rhinewatch.core.identity.Mmsi;

/** Every form of ASM packet, filled to its last bit with random data. */
enum AsmForm {
    LINK_5,
    LINK_6,
    LINK_7,
    LINK_1,
    LINK_2,
    LINK_3,
    DRAFT,
    DRAFT_5_SLOTS,
    DRAFT_LONG_RANGE;

    private static final int PUBLISHED_HEADER_BITS = 56;
    private static final int MESSAGE_8_HEADER_BITS = 40;

    Asm packet(SplittableRandom random) {
        int mmsi = 244_000_000 + random.nextInt(1_000_000);
        return switch (this) {
            case DRAFT -> draft(mmsi, 1, random);
            case DRAFT_5_SLOTS -> draft(mmsi, DraftPacket.MOST_SLOTS, random);
            case DRAFT_LONG_RANGE ->
                Asm.draft(
                        LongRangeMessage.of(63, Mmsi.of(mmsi), noise(136, random))
                                .bits(),
                        true);
            default -> {
                AsmLink link = AsmLink.valueOf(name());
                Bits data = noise(link.payloadBits() - PUBLISHED_HEADER_BITS, random);
                yield Asm.published(
                        link,
                        PublishedMessage.of(PublishedMessage.BROADCAST, 0, mmsi, 0, data)
                                .bits());
            }
        };
    }

    static Bits noise(int bits, SplittableRandom random) {
        byte[] bytes = new byte[bits / Byte.SIZE];
        random.nextBytes(bytes);
        return Bits.of(bytes);
    }

    private static Asm draft(int mmsi, int slots, SplittableRandom random) {
        int bits = Byte.SIZE * DraftPacket.mostBytes(slots);
        Bits.Builder message = new Bits.Builder(bits).put(0, 6, 8).put(8, 30, mmsi);
        return Asm.draft(
                message.put(MESSAGE_8_HEADER_BITS, noise(bits - MESSAGE_8_HEADER_BITS, random))
                        .build(),
                false);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
