package org.rhinewatch.streams.vessel;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.ais.AisPosition;
import org.rhinewatch.core.ais.ClassBReport;
import org.rhinewatch.core.ais.ExtendedClassBReport;
import org.rhinewatch.core.ais.LongRangeReport;
import org.rhinewatch.core.ais.PositionReport;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.Reception;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.rule.Regime;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.streams.judging.Trace;

/** One site's hearing of a ship's position report. */
public record Seen(
        Mmsi mmsi,
        SiteId site,
        Instant time,
        int uncertaintyMs,
        @Nullable Channel channel,
        @Nullable Position position,
        double speedKn,
        Set<Mark> marks)
        implements VesselEvent {
    private static final int MOORED_STATUS = 5;
    private static final double UNITS_PER_DEGREE = 600_000;
    private static final int NOWHERE = Integer.MIN_VALUE;

    private static final List<Mark> MARKS = List.of(Mark.values());

    /** Stored by their places, so new ones go last. */
    public enum Mark {
        TIME_GUESSED,
        CLASS_B,
        MOORED,
        LONG_RANGE,
        WRONG_REPEAT,
        DEMODULATED
    }

    static Optional<Seen> of(Frame frame, Ais ais) {
        AisMessage message = ais.message();
        boolean classB = message instanceof ClassBReport || message instanceof ExtendedClassBReport;
        boolean longRange = message instanceof LongRangeReport;
        Optional<AisPosition> fix = longRange ? message.position() : message.shipsFix();
        if (!longRange && fix.isEmpty()) {
            return Optional.empty();
        }
        Reception reception = frame.reception();
        Set<Mark> marks = EnumSet.allOf(Mark.class);
        marks.removeIf(mark -> !switch (mark) {
            case TIME_GUESSED -> reception.timeGuessed();
            case CLASS_B -> classB;
            case MOORED ->
                message instanceof PositionReport && Objects.equals(message.get(PositionReport.STATUS), MOORED_STATUS);
            case LONG_RANGE -> longRange;
            case WRONG_REPEAT -> longRange && message.repeat() != 3;
            case DEMODULATED -> reception.levelDbfs() != null;
        });
        return Optional.of(new Seen(
                ais.mmsi(),
                frame.site(),
                frame.time().truncatedTo(ChronoUnit.MILLIS),
                reception.timeUncertaintyMs(),
                longRange ? reception.channel() : null,
                fix.map(AisPosition::position).orElse(null),
                fix.map(AisPosition::speedKn).orElse(0.0),
                marks));
    }

    public boolean is(Mark mark) {
        return marks.contains(mark);
    }

    public Trace trace() {
        return Trace.at(site, time, uncertaintyMs, is(Mark.TIME_GUESSED), channel);
    }

    /** A position that is exact and whose time can be compared with others. */
    public boolean isFix() {
        return position != null && !is(Mark.LONG_RANGE) && !is(Mark.TIME_GUESSED);
    }

    public boolean isInRange(Regime regime) {
        Site declared = regime.sites().get(site);
        return position != null && declared != null && declared.reaches(position);
    }

    /**
     * Whether they are more than one message: they differ, or lie too far apart for copies.
     *
     * @param reports in the order of time
     */
    public static boolean areSeveral(List<Seen> reports) {
        return reports.stream().map(Seen::position).distinct().count() > 1
                || Doubt.haveSecondMessage(reports.stream().map(Seen::trace).toList());
    }

    public Position place() {
        return Objects.requireNonNull(position);
    }

    /** Stored, so its form must stay readable. */
    public byte[] pack() {
        byte[] names = (site + " " + Objects.toString(channel, "")).getBytes(StandardCharsets.US_ASCII);
        return ByteBuffer.allocate(27 + names.length)
                .putLong(time.toEpochMilli())
                .putInt(Integer.parseInt(mmsi.digits()))
                .putInt(position == null ? NOWHERE : (int) Math.round(position.lat() * UNITS_PER_DEGREE))
                .putInt(position == null ? NOWHERE : (int) Math.round(position.lon() * UNITS_PER_DEGREE))
                .putInt(uncertaintyMs)
                .putShort((short) Math.round(10 * speedKn))
                .put((byte) markBits())
                .put(names)
                .array();
    }

    public static Seen unpack(ByteBuffer bytes) {
        Instant time = Instant.ofEpochMilli(bytes.getLong());
        Mmsi mmsi = Mmsi.of(bytes.getInt());
        int lat = bytes.getInt();
        int lon = bytes.getInt();
        int uncertaintyMs = bytes.getInt();
        double speedKn = bytes.getShort() / 10.0;
        int bits = bytes.get();
        Set<Mark> marks = EnumSet.noneOf(Mark.class);
        for (Mark mark : MARKS) {
            if ((bits & bit(mark)) != 0) {
                marks.add(mark);
            }
        }
        String names = new String(
                bytes.array(), bytes.arrayOffset() + bytes.position(), bytes.remaining(), StandardCharsets.US_ASCII);
        int space = names.indexOf(' ');
        return new Seen(
                mmsi,
                new SiteId(names.substring(0, space)),
                time,
                uncertaintyMs,
                names.endsWith(" ") ? null : new Channel(names.substring(space + 1)),
                lat == NOWHERE ? null : new Position(lat / UNITS_PER_DEGREE, lon / UNITS_PER_DEGREE),
                speedKn,
                marks);
    }

    int markBits() {
        int bits = 0;
        for (Mark mark : marks) {
            bits |= bit(mark);
        }
        return bits;
    }

    @SuppressWarnings("EnumOrdinal")
    private static int bit(Mark mark) {
        return 1 << mark.ordinal();
    }
}
