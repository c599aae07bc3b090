package org.rhinewatch.core.asm;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.ais.Application;
import org.rhinewatch.core.ais.Bits;
import org.rhinewatch.core.ais.ParsedFields;
import org.rhinewatch.core.identity.Mmsi;

/**
 * A message of ITU-R M.2092.
 *
 * @param whole it is the block as sent. One rebuilt from a sentence holds zeros for what that leaves out
 */
public record PublishedMessage(Bits bits, boolean whole) implements AsmMessage {
    public static final int WRAPPED_AIS = 0;
    public static final int BROADCAST = 2;

    private static final Set<Integer> SCHEDULED = Set.of(1, 3);
    private static final Set<PublishedRow> IN_A_SENTENCE = Set.of(PublishedRow.REPEAT, PublishedRow.DESTINATION);

    /** A communication state and two spare bits end the block of a scheduled message. */
    private static final int STATE_BITS = 40;

    private static final int SHORTEST_AIS_BITS = 38;
    private static final long HIGHEST_MMSI = (1 << 30) - 1;
    private static final double UNITS_PER_DEGREE = 600;

    /** The communication state of a scheduled message. Its layout is unconfirmed, so nothing is judged by it. */
    public record Schedule(int blockCounter, int blockIdentifier, List<Integer> increments, List<Integer> slotCounts) {}

    public PublishedMessage {
        if (bits.length() < PublishedRow.bits(PublishedRow.of(bits.unsigned(0, PublishedRow.TYPE.width())))) {
            throw new IllegalArgumentException(
                    "the ASM message has only " + bits.length() + " bits, too few for its type");
        }
    }

    /** @param data an AIS message, or the ASM identifier and what follows it */
    public static PublishedMessage of(int type, int repeat, long source, long destination, Bits data) {
        List<PublishedRow> rows = PublishedRow.of(type);
        if (data.length() >= 1 << PublishedRow.COUNT.width()) {
            throw new IllegalArgumentException("an ASM message cannot hold " + data.length() + " bits of data");
        }
        Bits.Builder bits = new Bits.Builder(PublishedRow.bits(rows) + data.length());
        int at = 0;
        for (PublishedRow row : rows) {
            long value = switch (row) {
                case TYPE -> type;
                case REPEAT -> repeat;
                case SOURCE -> source;
                case DESTINATION -> destination;
                case COUNT -> data.length();
                default -> 0;
            };
            bits.put(at, row.width(), (int) value);
            at += row.width();
        }
        return new PublishedMessage(bits.put(at, data).build(), false);
    }

    @Override
    public int type() {
        return bits.unsigned(0, PublishedRow.TYPE.width());
    }

    @Override
    public @Nullable Mmsi mmsi() {
        return station(PublishedRow.SOURCE);
    }

    @Override
    public Optional<AisMessage> aisMessage() {
        return type() == WRAPPED_AIS && data().length() >= SHORTEST_AIS_BITS
                ? Optional.of(AisMessage.of(data()))
                : Optional.empty();
    }

    @Override
    public Optional<Application> application() {
        return type() == WRAPPED_AIS ? aisMessage().flatMap(AisMessage::application) : Application.read(data());
    }

    /**
     * What follows the rows. Whether the count includes the ASM identifier is unconfirmed, so 16 bits more are taken
     * where they are not padding, or where they complete a known application.
     */
    public Bits data() {
        List<PublishedRow> rows = PublishedRow.of(type());
        boolean counted = rows.contains(PublishedRow.COUNT);
        Bits room = bits.slice(PublishedRow.bits(rows), counted ? bits.length() - (hasSchedule() ? STATE_BITS : 0) : 0);
        int count = counted ? (int) number(PublishedRow.COUNT) : 0;
        Bits shorter = room.slice(0, count);
        Bits longer = room.slice(0, count + Application.IDENTIFIER_BITS);
        boolean more = room.unsigned(count, Application.IDENTIFIER_BITS) != 0 || (!isKnown(shorter) && isKnown(longer));
        return more && whole && type() != WRAPPED_AIS ? longer : shorter;
    }

    private static boolean isKnown(Bits data) {
        return Application.read(data).flatMap(Application::layout).isPresent();
    }

    @Override
    public Map<String, Object> values() {
        Map<String, Object> values = new LinkedHashMap<>();
        for (PublishedRow row : PublishedRow.of(type())) {
            Object value = whole || IN_A_SENTENCE.contains(row) ? valueOf(row) : null;
            if (value != null) {
                values.put(row.name().toLowerCase(Locale.ROOT), value);
            }
        }
        if (hasSchedule()) {
            values.put("schedule", schedule());
        }
        if (type() == WRAPPED_AIS) {
            aisMessage().ifPresent(message -> values.put("ais", wrapped(message)));
        } else {
            application().ifPresent(application -> values.putAll(ParsedFields.of(application)));
        }
        return values;
    }

    private static Map<String, Object> wrapped(AisMessage message) {
        Map<String, Object> values = new LinkedHashMap<>();
        values.put("mmsi", message.mmsi());
        values.put("message_type", message.type());
        values.putAll(ParsedFields.of(message));
        return values;
    }

    private @Nullable Object valueOf(PublishedRow row) {
        return switch (row) {
            case TYPE, SOURCE, COUNT, SPARE -> null;
            case DESTINATION -> station(row);
            case RETRANSMIT -> number(row) == 1;
            case NORTH_EAST_LON, NORTH_EAST_LAT, SOUTH_WEST_LON, SOUTH_WEST_LAT ->
                Math.round(bits.signed(startOf(row), row.width()) / UNITS_PER_DEGREE * 1e5) / 1e5;
            case REPEAT, SESSION, ACKNOWLEDGED_MASK, RATE_REQUEST, CHANNEL_QUALITY -> (int) number(row);
        };
    }

    private boolean hasSchedule() {
        return whole && SCHEDULED.contains(type());
    }

    private Schedule schedule() {
        int at = bits.length() - STATE_BITS;
        List<Integer> pairs = List.of(at + 8, at + 18, at + 28);
        return new Schedule(
                bits.unsigned(at, 4),
                bits.unsigned(at + 4, 4),
                pairs.stream().map(pair -> bits.unsigned(pair, 8)).toList(),
                pairs.stream().map(pair -> bits.unsigned(pair + 8, 2)).toList());
    }

    private @Nullable Mmsi station(PublishedRow row) {
        return number(row) <= HIGHEST_MMSI ? Mmsi.of(number(row)) : null;
    }

    private long number(PublishedRow row) {
        return Integer.toUnsignedLong(bits.unsigned(startOf(row), row.width()));
    }

    private int startOf(PublishedRow row) {
        List<PublishedRow> rows = PublishedRow.of(type());
        return PublishedRow.bits(rows.subList(0, rows.indexOf(row)));
    }
}
