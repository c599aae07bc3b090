package org.rhinewatch.core.result;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.rhinewatch.core.block.ByteReader;
import org.rhinewatch.core.block.ByteWriter;
import org.rhinewatch.core.identity.Mmsi;

/** A minute's slot users and map in a few bytes for each station. Kafka and the database hold this layout, so it never changes. */
public final class SlotPacking {
    private static final long REPEATER = -1;

    private SlotPacking() {}

    /** Any order is kept, but lists in the order of their MMSIs are the shortest. */
    public static void write(ByteWriter out, List<SlotMinute.User> users, SlotMap map) {
        out.unsigned(users.size());
        long last = 0;
        for (SlotMinute.User user : users) {
            long number =
                    user.mmsi() == null ? REPEATER : Long.parseLong(user.mmsi().digits());
            out.signed(number - last);
            last = number;
        }
        users.forEach(user ->
                out.unsigned(user.messageType()).unsigned(user.bursts()).signed((long) user.slots() - user.bursts()));

        out.text(map.states()).unsigned(map.owners().size());
        last = 0;
        for (SlotMap.Owner owner : map.owners()) {
            long number = Long.parseLong(owner.mmsi().digits());
            out.signed(number - last).unsigned(owner.slots().size());
            last = number;
            int lastSlot = 0;
            for (int slot : owner.slots()) {
                out.signed((long) slot - lastSlot);
                lastSlot = slot;
            }
        }
    }

    public static List<SlotMinute.User> readUsers(ByteReader in) {
        long[] numbers = new long[in.count()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = (i == 0 ? 0 : numbers[i - 1]) + in.signed();
        }
        List<SlotMinute.User> users = new ArrayList<>(numbers.length);
        for (long number : numbers) {
            int messageType = (int) in.unsigned();
            int bursts = (int) in.unsigned();
            users.add(new SlotMinute.User(
                    number == REPEATER ? null : Mmsi.of(number), messageType, bursts, bursts + (int) in.signed()));
        }
        return users;
    }

    /** It follows the users. */
    public static SlotMap readMap(ByteReader in) {
        String states = in.text();
        List<SlotMap.Owner> owners = new ArrayList<>();
        long number = 0;
        for (int left = in.count(); left > 0; left--) {
            number += in.signed();
            Integer[] slots = new Integer[in.count()];
            for (int i = 0; i < slots.length; i++) {
                slots[i] = (i == 0 ? 0 : slots[i - 1]) + (int) in.signed();
            }
            owners.add(new SlotMap.Owner(Mmsi.of(number), List.of(slots)));
        }
        return new SlotMap(states, owners);
    }

    /** Kafka limits a record's size before it compresses it. */
    static byte[] deflate(byte[] plain) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream out = new DeflaterOutputStream(packed, deflater, 4096)) {
            out.write(plain);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
        return packed.toByteArray();
    }

    static byte[] inflate(byte[] packed) {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new IllegalArgumentException("the packed slots are damaged", e);
        }
    }
}
