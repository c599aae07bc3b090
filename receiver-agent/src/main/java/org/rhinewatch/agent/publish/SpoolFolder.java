package org.rhinewatch.agent.publish;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.rhinewatch.agent.notice.Problem;

/** A spool's private folder, which one agent holds at a time. */
record SpoolFolder(Path path, FileChannel lock) implements AutoCloseable {
    static SpoolFolder claim(Path path) throws IOException {
        Files.createDirectories(
                path, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        FileChannel lock = FileChannel.open(path.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (!tryLock(lock)) {
            lock.close();
            throw Problem.failure("Another agent is using the spool " + path + "; stop it, or name another 'spool'.");
        }
        return new SpoolFolder(path, lock);
    }

    /** What earlier runs have left, the oldest first. */
    List<Segment> recover() throws IOException {
        List<Segment> segments = new ArrayList<>();
        try (Stream<Path> files = Files.list(path)) {
            for (Path file : files.sorted().toList()) {
                Segment.recover(file).ifPresent(segments::add);
            }
        }
        return segments;
    }

    boolean isFull() {
        return path.toFile().getUsableSpace() < DiskSpool.SEGMENT_BYTES && Files.isDirectory(path);
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    private static boolean tryLock(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException inThisProcess) {
            return false;
        }
    }
}
