package org.rhinewatch.streams.slots;

import static java.time.temporal.ChronoUnit.MINUTES;
import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.ais.AisPosition;
import org.rhinewatch.core.ais.ClassBReport;
import org.rhinewatch.core.ais.CommunicationState;
import org.rhinewatch.core.ais.LongRangeReport;
import org.rhinewatch.core.ais.Reservations;
import org.rhinewatch.core.asm.Profile;
import org.rhinewatch.core.channel.Slots;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Asm;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.SlotUser;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.core.site.Site;

/**
 * What slot tracking keeps of a decoded message.
 *
 * @param slot the index of its first slot, where the time was good enough
 * @param measured a receiver saw the burst itself, and so will report the slots around it
 * @param fingerprint of its content, to know it when a second receiver reports it
 * @param ownChoice the station chose the slot itself, and was not assigned it
 * @param lateMs how late in its slot it began, where the clock was good and it is not meant to start late
 * @param feedStation a hash of the receiving station's name; 0 where there is none
 * @param position the one in the message, to a hundredth of a degree
 */
record Burst(
        long timeMs,
        @Nullable Long slot,
        int slots,
        boolean measured,
        int mmsi,
        int messageType,
        boolean repeated,
        int fingerprint,
        int feedStation,
        boolean ownChoice,
        @Nullable Float lateMs,
        @Nullable Float offsetHz,
        @Nullable CommunicationState state,
        @Nullable Position position,
        List<Reservations.Block> reservations) {

    /** Two stamps of one burst, one of them in whole seconds, lie no farther apart. */
    private static final long SAME_BURST_MS = 1_200;

    private static final int GOOD_CLOCK_MS = 1;
    private static final Set<Integer> MAY_LISTEN_FIRST = Set.of(13, 14, 19, 24);

    private static final Comparator<Burst> BEST_KNOWN_FIRST = comparing(Burst::measured)
            .thenComparing(burst -> burst.slot != null)
            .reversed()
            .thenComparing(Burst::timeMs)
            .thenComparing(Burst::pack, Arrays::compare);

    static Optional<Burst> of(Frame frame) {
        if (frame.body() instanceof Ais ais) {
            AisMessage message = ais.message();
            return Optional.of(
                    of(frame, ais, message.slots(), message, message.bits().hashCode()));
        }
        if (frame.body() instanceof Asm asm) {
            // The published profile's schedule is unconfirmed, and a wrapped message's state is that of another
            // channel.
            AisMessage message =
                    asm.profile() == Profile.DRAFT ? asm.message().aisMessage().orElse(null) : null;
            return Optional.of(of(
                    frame, asm, asm.slotsByLength(), message, asm.payloadHex().hashCode()));
        }
        return Optional.empty();
    }

    private static Burst of(Frame frame, SlotUser user, int leastSlots, @Nullable AisMessage message, int fingerprint) {
        Mmsi mmsi = user.mmsi();
        Double offsetHz = frame.reception().offsetHz();
        boolean startsLate = user instanceof Asm asm ? asm.longRange() : message != null && mayUseCarrierSense(message);
        Integer slot = user.slot();
        boolean repeated = message != null && message.repeat() > 0 && !(message instanceof LongRangeReport);
        return new Burst(
                frame.time().toEpochMilli(),
                slot == null || frame.reception().timeGuessed() ? null : Slots.indexNear(frame.time(), slot),
                requireNonNullElse(user.slotCount(), leastSlots),
                user.slotCount() != null || frame.reception().levelDbfs() != null,
                mmsi == null ? 0 : (int) Long.parseLong(mmsi.digits()),
                user.messageType(),
                repeated,
                fingerprint,
                Objects.hashCode(frame.reception().station()),
                message != null && isOwnChoice(message),
                user.slotOffsetMs() == null || startsLate || frame.reception().timeUncertaintyMs() > GOOD_CLOCK_MS
                        ? null
                        : user.slotOffsetMs().floatValue(),
                offsetHz == null || !(user instanceof Asm) ? null : offsetHz.floatValue(),
                repeated || message == null
                        ? null
                        : message.communicationState().orElse(null),
                message == null
                        ? null
                        : message.position().map(AisPosition::position).orElse(null),
                message instanceof Reservations reservations && !repeated ? reservations.blocks() : List.of());
    }

    /** Of a Class B set, only message 18 says whether it listens first and so starts late. */
    private static boolean mayUseCarrierSense(AisMessage message) {
        return message instanceof ClassBReport
                ? Boolean.TRUE.equals(message.get(ClassBReport.CARRIER_SENSE))
                : MAY_LISTEN_FIRST.contains(message.type());
    }

    private static boolean isOwnChoice(AisMessage message) {
        return message.type() == 1
                || message.type() == 3
                || (message instanceof ClassBReport && !Boolean.TRUE.equals(message.get(ClassBReport.ASSIGNED)));
    }

    Instant minute() {
        return slot != null ? Slots.minute(slot) : Instant.ofEpochMilli(timeMs).truncatedTo(MINUTES);
    }

    /** Without a position, only a burst that came through the site's own antenna is known to be near. */
    boolean isWithin(double km, Site site) {
        return position == null ? measured : site.position().distanceKm(position) <= km;
    }

    Mmsi sender() {
        return Mmsi.of(Integer.toUnsignedLong(mmsi));
    }

    /** Each burst once, however many receivers reported it, in an order that does not depend on their arrival. */
    static List<Burst> distinct(List<Burst> reports) {
        List<Burst> sorted = new ArrayList<>(reports);
        sorted.sort((one, other) -> one.fingerprint != other.fingerprint
                ? Integer.compare(one.fingerprint, other.fingerprint)
                : BEST_KNOWN_FIRST.compare(one, other));
        List<Burst> kept = new ArrayList<>(sorted.size());
        for (Burst report : sorted) {
            boolean known = false;
            for (int i = kept.size() - 1; i >= 0 && !known && kept.get(i).fingerprint == report.fingerprint; i--) {
                known = report.isSameAs(kept.get(i));
            }
            if (!known) {
                kept.add(report);
            }
        }
        return kept;
    }

    private boolean isSameAs(Burst other) {
        return (measured && other.measured && slot != null && other.slot != null)
                ? slot.equals(other.slot)
                : Math.abs(timeMs - other.timeMs) <= SAME_BURST_MS;
    }

    /** Stored, so its form must stay readable. */
    byte[] pack() {
        int flags = (slot != null ? 1 : 0)
                | (measured ? 2 : 0)
                | (repeated ? 4 : 0)
                | (state != null ? 8 : 0)
                | (state instanceof CommunicationState.Itdma ? 16 : 0)
                | (feedStation != 0 ? 32 : 0)
                | (ownChoice ? 64 : 0)
                | (lateMs != null ? 128 : 0)
                | (offsetHz != null ? 256 : 0)
                | (position != null ? 512 : 0);
        ByteBuffer bytes =
                ByteBuffer.allocate(80).putLong(timeMs).putInt(fingerprint).putInt(mmsi);
        bytes.putShort((short) flags).put((byte) messageType).putShort((short) slots);
        if (slot != null) {
            bytes.putShort((short) Slots.number(slot));
        }
        if (state != null) {
            bytes.putInt(state.raw());
        }
        if (feedStation != 0) {
            bytes.putInt(feedStation);
        }
        if (lateMs != null) {
            bytes.putFloat(lateMs);
        }
        if (offsetHz != null) {
            bytes.putFloat(offsetHz);
        }
        if (position != null) {
            bytes.putShort((short) Math.round(100 * position.lat())).putShort((short) Math.round(100 * position.lon()));
        }
        reservations.forEach(block -> bytes.putShort((short) block.offset())
                .put((byte) block.slots())
                .put((byte) block.timeoutMin())
                .putShort((short) block.increment()));
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    static Burst unpack(ByteBuffer bytes) {
        long timeMs = bytes.getLong();
        int fingerprint = bytes.getInt();
        int mmsi = bytes.getInt();
        int flags = bytes.getShort();
        int messageType = bytes.get();
        int slots = bytes.getShort();
        Long slot = (flags & 1) == 0 ? null : Slots.indexNear(Instant.ofEpochMilli(timeMs), bytes.getShort());
        CommunicationState state = (flags & 8) == 0 ? null : CommunicationState.of(bytes.getInt(), (flags & 16) != 0);
        int feedStation = (flags & 32) == 0 ? 0 : bytes.getInt();
        Float lateMs = (flags & 128) == 0 ? null : bytes.getFloat();
        Float offsetHz = (flags & 256) == 0 ? null : bytes.getFloat();
        Position position =
                (flags & 512) == 0 ? null : new Position(bytes.getShort() / 100.0, bytes.getShort() / 100.0);
        List<Reservations.Block> reservations = bytes.hasRemaining() ? new ArrayList<>() : List.of();
        while (bytes.hasRemaining()) {
            reservations.add(new Reservations.Block(bytes.getShort(), bytes.get(), bytes.get(), bytes.getShort()));
        }
        return new Burst(
                timeMs,
                slot,
                slots,
                (flags & 2) != 0,
                mmsi,
                messageType,
                (flags & 4) != 0,
                fingerprint,
                feedStation,
                (flags & 64) != 0,
                lateMs,
                offsetHz,
                state,
                position,
                reservations);
    }
}
