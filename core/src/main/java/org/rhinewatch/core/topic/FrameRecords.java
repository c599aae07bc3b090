package org.rhinewatch.core.topic;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.rhinewatch.core.block.FrameBlock;
import org.rhinewatch.core.block.ReceivedFrame;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Asm;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.identity.StationKind;
import org.rhinewatch.core.site.SiteId;

/** Puts frames into signed records: routine AIS and ASM in blocks for each site and channel, and any other frame alone. */
public final class FrameRecords {
    private static final int MOST_IN_A_BLOCK = 1_000;

    /** Half of what Kafka takes in a record. */
    private static final int LARGEST_BLOCK_BYTES = 500_000;

    public record Addressed(String topic, FrameSeal.Sealed sealed) {}

    private record Address(String topic, String key) {}

    private FrameRecords() {}

    /** Nine frames in ten are. Nobody waits for one of them, and none is a distress. */
    public static boolean isRoutine(Frame frame) {
        return frame.body() instanceof Asm
                || (frame.body() instanceof Ais ais && ais.mmsi().kind() != StationKind.BEACON);
    }

    /** @param now decides which frames are backlog */
    public static List<Addressed> of(List<ReceivedFrame> frames, Function<SiteId, SiteKey> keys, Instant now) {
        List<Addressed> records = new ArrayList<>();
        Map<Address, List<ReceivedFrame>> routine = new LinkedHashMap<>();
        for (ReceivedFrame received : frames) {
            Frame frame = received.frame();
            Address to = new Address(Topics.of(frame, now), FrameSeal.keyOf(frame));
            if (isRoutine(frame)) {
                routine.computeIfAbsent(to, any -> new ArrayList<>()).add(received);
            } else {
                records.add(seal(to, received.text().getBytes(UTF_8), keys.apply(frame.site())));
            }
        }
        routine.forEach((to, alike) -> {
            alike.sort(ReceivedFrame.BY_VESSEL);
            addBlocks(records, to, alike, keys.apply(alike.get(0).frame().site()));
        });
        return records;
    }

    private static void addBlocks(List<Addressed> records, Address to, List<ReceivedFrame> frames, SiteKey key) {
        byte[] block = frames.size() > MOST_IN_A_BLOCK ? null : FrameBlock.pack(frames);
        if (block != null && (block.length <= LARGEST_BLOCK_BYTES || frames.size() == 1)) {
            records.add(seal(to, block, key));
        } else {
            addBlocks(records, to, frames.subList(0, frames.size() / 2), key);
            addBlocks(records, to, frames.subList(frames.size() / 2, frames.size()), key);
        }
    }

    private static Addressed seal(Address to, byte[] value, SiteKey key) {
        return new Addressed(to.topic, FrameSeal.seal(to.key, value, key));
    }
}
