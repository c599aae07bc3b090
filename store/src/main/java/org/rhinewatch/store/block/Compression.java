package org.rhinewatch.store.block;

import com.github.luben.zstd.ZstdCompressCtx;
import com.github.luben.zstd.ZstdDecompressCtx;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.rhinewatch.core.block.ByteWriter;

/** A block's stored bytes: their plain length, and then zstd frames. */
final class Compression {
    private static final int LEVEL = 3;
    /** Below this, a column's own code table costs more than it saves. */
    private static final int SHORTEST_FRAME = 512;

    /** Setting one up takes longer than compressing a piece. Only the few threads that write have one. */
    private static final ThreadLocal<ZstdCompressCtx> CONTEXT =
            ThreadLocal.withInitial(() -> new ZstdCompressCtx().setLevel(LEVEL));

    /** Not one for each thread, since readers' threads come and go and nothing would free theirs. */
    private static final Queue<ZstdDecompressCtx> IDLE = new ConcurrentLinkedQueue<>();

    private Compression() {}

    static byte[] compress(List<byte[]> columns) {
        ByteWriter out = new ByteWriter()
                .raw(ByteBuffer.allocate(Integer.BYTES)
                        .putInt(columns.stream()
                                .mapToInt(column -> column.length)
                                .sum())
                        .array());
        ByteWriter waiting = new ByteWriter();
        for (byte[] column : columns) {
            if (column.length >= SHORTEST_FRAME && waiting.size() >= SHORTEST_FRAME / 4) {
                out.raw(CONTEXT.get().compress(waiting.toArray()));
                waiting = new ByteWriter();
            }
            waiting.raw(column);
        }
        return out.raw(CONTEXT.get().compress(waiting.toArray())).toArray();
    }

    static byte[] expand(byte[] stored) {
        byte[] plain = new byte[ByteBuffer.wrap(stored).getInt()];
        ZstdDecompressCtx context = Objects.requireNonNullElseGet(IDLE.poll(), ZstdDecompressCtx::new);
        try {
            context.decompressByteArray(plain, 0, plain.length, stored, Integer.BYTES, stored.length - Integer.BYTES);
            return plain;
        } finally {
            IDLE.add(context);
        }
    }
}
