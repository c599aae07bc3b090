package org.rhinewatch.server.infra;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The folder that one server keeps its data in, locked for as long as it runs. */
public final class DataFolder {
    private final Path path;
    private final FileChannel lock;

    private DataFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    public static DataFolder lock(Path given) {
        try {
            Files.createDirectories(Files.isDirectory(given) ? given.toRealPath() : given);
            try (Stream<Path> content = Files.list(given)) {
                if (Files.exists(given.resolve("lock")) || content.findAny().isEmpty()) {
                    Files.setPosixFilePermissions(given, PosixFilePermissions.fromString("rwx------"));
                }
            }
            Path path = given.toRealPath();
            FileChannel channel =
                    FileChannel.open(path.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (channel.tryLock() == null) {
                channel.close();
                throw new StartException(
                        "The data folder " + given + " is in use by another server; choose another with --data.");
            }
            return new DataFolder(path, channel);
        } catch (FileAlreadyExistsException e) {
            throw new StartException("The data folder " + given + " is a file; choose another with --data.", e);
        } catch (IOException e) {
            throw new StartException(
                    "The data folder " + given + " cannot be written to; choose another with --data.", e);
        }
    }

    /** The folder, if a running server holds it. It is then only to be read. */
    public static Optional<DataFolder> inUse(Path given) {
        try (FileChannel channel = FileChannel.open(given.resolve("lock"), StandardOpenOption.WRITE)) {
            return channel.tryLock() == null
                    ? Optional.of(new DataFolder(given.toRealPath(), channel))
                    : Optional.empty();
        } catch (IOException e) {
            throw new StartException("The data folder " + given + " cannot be opened.", e);
        }
    }

    public Path resolve(String name) {
        return path.resolve(name);
    }

    /** A value that is made at the first start and the same ever after, in a file that only its owner can read. */
    public String remembered(String name, Supplier<String> first) {
        Path file = resolve(name);
        try {
            if (!Files.exists(file)) {
                Path draft = Files.createTempFile(path, name, ".new");
                Files.writeString(draft, first.get(), StandardOpenOption.WRITE, StandardOpenOption.SYNC);
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            }
            return Files.readString(file).strip();
        } catch (IOException e) {
            throw new StartException("The file " + file + " cannot be read or written.", e);
        }
    }

    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
