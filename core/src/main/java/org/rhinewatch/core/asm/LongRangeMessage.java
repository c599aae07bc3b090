package org.rhinewatch.core.asm;

import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.ais.Bits;
import org.rhinewatch.core.identity.Mmsi;

/**
 * The working draft's message for satellites (§ 4.2.1). It has no type number yet, and no repeat indicator, so that its
 * MMSI stands two bits earlier than in an ITU-R M.1371 message. To take one for the other names the wrong ship.
 */
public record LongRangeMessage(Bits bits) implements AsmMessage {
    /** The draft's two tables give 170 and 190 bits. */
    private static final Set<Integer> LENGTHS = Set.of(176, 192);
    /** The ITU-R M.1371 messages that can have such a length. */
    private static final Set<Integer> TYPES_OF_ANY_LENGTH = Set.of(6, 8, 12, 14, 17, 26);

    private static final Pattern COAST_STATION_OR_AID = Pattern.compile("(00|99)[2-7].*");
    private static final int TYPE_BITS = 6;
    private static final int MMSI_BITS = 30;
    private static final int DATA_START = TYPE_BITS + MMSI_BITS;

    /** What a packet's content says of its form. */
    public enum Likeness {
        ORDINARY,
        LONG_RANGE,
        /** Only its late start can tell. */
        EITHER
    }

    public static LongRangeMessage of(int type, Mmsi mmsi, Bits data) {
        return new LongRangeMessage(new Bits.Builder(Collections.max(LENGTHS))
                .put(0, TYPE_BITS, type)
                .put(TYPE_BITS, MMSI_BITS, Integer.parseInt(mmsi.digits()))
                .put(DATA_START, data)
                .build());
    }

    /** Only ships send it. */
    public static Likeness likeness(Bits bits) {
        if (!LENGTHS.contains(bits.length())
                || !new LongRangeMessage(bits).mmsi().isShip()) {
            return Likeness.ORDINARY;
        }
        AisMessage ordinary = AisMessage.of(bits);
        boolean sound = TYPES_OF_ANY_LENGTH.contains(ordinary.type())
                && (ordinary.mmsi().isShip()
                        || COAST_STATION_OR_AID
                                .matcher(ordinary.mmsi().digits())
                                .matches());
        return sound ? Likeness.EITHER : Likeness.LONG_RANGE;
    }

    @Override
    public int type() {
        return bits.unsigned(0, TYPE_BITS);
    }

    @Override
    public Mmsi mmsi() {
        return Mmsi.of(bits.unsigned(TYPE_BITS, MMSI_BITS));
    }

    @Override
    public Map<String, Object> values() {
        return Map.of("data_hex", bits.slice(DATA_START, bits.length()).hex());
    }
}
