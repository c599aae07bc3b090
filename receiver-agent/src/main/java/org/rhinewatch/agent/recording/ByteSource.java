package org.rhinewatch.agent.recording;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import org.rhinewatch.agent.notice.Problem;

/** A file, which can be read again, or a pipe, whose start can be looked at but which is read only once. */
sealed interface ByteSource {
    long UNKNOWN_LENGTH = -1;

    /** What messages call it. */
    String label();

    /** What frames call it. */
    String name();

    long length();

    /** Up to so many bytes from the start. */
    byte[] head(int bytes) throws IOException;

    InputStream openAt(long offset) throws IOException;

    static ByteSource of(Path path) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            if (attributes.isDirectory()) {
                throw Problem.failure(path + " is a folder, not a file.");
            }
            if (!Files.isReadable(path)) {
                throw new AccessDeniedException(path.toString());
            }
            Instant modified = attributes.lastModifiedTime().toInstant().truncatedTo(ChronoUnit.MILLIS);
            return attributes.isRegularFile()
                    ? new File(path, attributes.size(), modified)
                    : new Pipe(path.toString(), path.getFileName().toString(), new FileInputStream(path.toFile()));
        } catch (IOException e) {
            throw Problem.reading(path, e);
        }
    }

    record File(Path path, long length, Instant modified) implements ByteSource {
        @Override
        public String label() {
            return path.toString();
        }

        @Override
        public String name() {
            return path.getFileName().toString();
        }

        @Override
        public byte[] head(int bytes) throws IOException {
            try (InputStream in = openAt(0)) {
                return in.readNBytes(bytes);
            }
        }

        @Override
        public InputStream openAt(long offset) throws IOException {
            FileInputStream in = new FileInputStream(path.toFile());
            in.getChannel().position(offset);
            return in;
        }
    }

    record Pipe(String label, String name, InputStream in) implements ByteSource {
        public Pipe {
            in = new BufferedInputStream(in);
        }

        @Override
        public long length() {
            return UNKNOWN_LENGTH;
        }

        @Override
        public byte[] head(int bytes) throws IOException {
            byte[] head = new byte[bytes];
            in.mark(bytes);
            int count = in.readNBytes(head, 0, bytes);
            in.reset();
            return Arrays.copyOf(head, count);
        }

        /** The offset lies within what {@link #head} has seen. */
        @Override
        public InputStream openAt(long offset) throws IOException {
            in.skipNBytes(offset);
            return in;
        }
    }
}
