package org.rhinewatch.store.frame;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.rhinewatch.core.block.FrameBlock;
import org.rhinewatch.core.block.ReceivedFrame;
import org.rhinewatch.core.frame.Atis;
import org.rhinewatch.core.frame.Body;
import org.rhinewatch.core.frame.Dsc;
import org.rhinewatch.core.frame.FrameType;
import org.rhinewatch.core.frame.SlotUser;
import org.rhinewatch.core.frame.Transmission;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.store.block.BlockFormat;
import org.rhinewatch.store.block.Blocks;
import org.rhinewatch.store.block.Place;

/** Blocks of frames. Each type has its own, so that a rare type is found, and each is deleted, without touching the others. */
public final class FrameFormat implements BlockFormat<ReceivedFrame> {
    /** The key of a transmission that ended in ATIS and has a trace of its end. */
    static final int CONTROL = -1;

    private static final FrameFormat FORMAT = new FrameFormat();
    private static final Pattern QUOTED_NUMBER = Pattern.compile("\"(\\d{9,10})\"");

    private record Identity(Instant time, String id) {}

    private FrameFormat() {}

    public static Blocks<ReceivedFrame> blocksOf(FrameType type) {
        return new Blocks<>(type.toString(), ChronoUnit.MINUTES, FORMAT);
    }

    public static List<Blocks<ReceivedFrame>> blocksOf(List<FrameType> types) {
        return types.stream().map(FrameFormat::blocksOf).toList();
    }

    /** Who sent AIS or ASM, and every MMSI and ATIS code that a call or a transmission names. */
    public static List<String> numbersIn(ReceivedFrame received) {
        Body body = received.frame().body();
        if (body instanceof SlotUser user) {
            Mmsi mmsi = user.mmsi();
            return mmsi == null ? List.of() : List.of(mmsi.digits());
        }
        return body instanceof Atis || body instanceof Dsc || body instanceof Transmission
                ? QUOTED_NUMBER
                        .matcher(received.text())
                        .results()
                        .map(found -> found.group(1))
                        .toList()
                : List.of();
    }

    static boolean isControl(ReceivedFrame received) {
        return received.frame().body() instanceof Transmission sent
                && !sent.atis().isEmpty()
                && sent.trace() != null;
    }

    @Override
    public List<byte[]> pack(Place place, List<ReceivedFrame> frames) {
        return FrameBlock.columns(frames);
    }

    @Override
    public List<ReceivedFrame> unpack(Place place, byte[] bytes) {
        return FrameBlock.unpack(bytes);
    }

    /** The first to arrive stays, so that a site cannot rewrite evidence. */
    @Override
    public List<ReceivedFrame> merge(List<ReceivedFrame> frames) {
        Set<Identity> seen = new HashSet<>(2 * frames.size());
        List<ReceivedFrame> distinct = new ArrayList<>(frames.size());
        for (ReceivedFrame received : frames) {
            if (seen.add(new Identity(received.frame().time(), received.frame().id()))) {
                distinct.add(received);
            }
        }
        distinct.sort(ReceivedFrame.BY_VESSEL);
        return distinct;
    }

    @Override
    public IntStream keys(List<ReceivedFrame> frames) {
        IntStream.Builder keys = IntStream.builder();
        for (ReceivedFrame received : frames) {
            for (String number : numbersIn(received)) {
                keys.add(BlockFormat.key(number));
            }
            if (isControl(received)) {
                keys.add(CONTROL);
            }
        }
        return keys.build();
    }
}
