package org.rhinewatch.agent.publish;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * One file of the spool. Each line is a frame's CRC-32C, a space and the frame, so damage costs only the lines that it
 * touches. A finished file's name ends in its number of lines, so that a week's spool need not be read at the start.
 */
final class Segment {
    private static final Pattern NAME = Pattern.compile("(\\d{12})-(distress|other|routine)(?:-(\\d{1,9}))?\\.frames");
    private static final int CHECKSUM_LENGTH = 8;

    final Lane lane;
    final long number;
    final long openedNanos = System.nanoTime();

    private final BitSet taken = new BitSet();
    private Path path;
    private int lines;
    private int settled;
    private long bytes;
    private @Nullable FileOutputStream out;

    /** @param json null where the line is damaged */
    record Line(
            @Nullable Segment segment, int index, @Nullable String json) {}

    private Segment(Path path, Lane lane, long number) {
        this.path = path;
        this.lane = lane;
        this.number = number;
    }

    /** A stream, since an interrupt would close a channel. */
    static Segment create(Path folder, Lane lane, long number) throws IOException {
        Segment segment =
                new Segment(folder.resolve(String.format(Locale.ROOT, "%012d-%s.frames", number, lane)), lane, number);
        segment.out = new FileOutputStream(segment.path.toFile());
        return segment;
    }

    /** Empty for a file that is none of the spool's. It is never written to again, since its end may be torn. */
    static Optional<Segment> recover(Path path) throws IOException {
        Matcher name = NAME.matcher(path.getFileName().toString());
        if (!name.matches()) {
            return Optional.empty();
        }
        Segment segment =
                new Segment(path, Lane.valueOf(name.group(2).toUpperCase(Locale.ROOT)), Long.parseLong(name.group(1)));
        segment.bytes = Files.size(path);
        segment.lines = name.group(3) == null ? segment.read().size() : Integer.parseInt(name.group(3));
        return Optional.of(segment);
    }

    Line append(String json) throws IOException {
        if (out == null) {
            throw new IOException("the file is finished");
        }
        byte[] line = (checksum(json) + " " + json + "\n").getBytes(UTF_8);
        out.write(line);
        bytes += line.length;
        return new Line(this, lines++, json);
    }

    boolean isOpen() {
        return out != null;
    }

    Optional<FileDescriptor> descriptor() throws IOException {
        return out == null ? Optional.empty() : Optional.of(out.getFD());
    }

    void finish() throws IOException {
        try (FileOutputStream open = out) {
            out = null;
            if (open != null) {
                open.getFD().sync();
                path = Files.move(
                        path, path.resolveSibling(path.getFileName().toString().replace(".", "-" + lines + ".")));
            }
        }
    }

    void delete() throws IOException {
        if (out != null) {
            out.close();
            out = null;
        }
        Files.deleteIfExists(path);
    }

    void markTaken(int index) {
        taken.set(index);
    }

    /** The first lines that have not been taken yet. */
    List<Line> take(int most) throws IOException {
        List<Line> next = new ArrayList<>();
        if (most > 0 && taken.cardinality() < lines) {
            List<String> all = read();
            // Damage can part a line or join two, and so move the rest.
            lines = isOpen() ? lines : Math.max(lines, all.size());
            for (int index = taken.nextClearBit(0);
                    index < lines && next.size() < most;
                    index = taken.nextClearBit(index)) {
                taken.set(index);
                next.add(new Line(this, index, index < all.size() ? checked(all.get(index)) : null));
            }
        }
        return next;
    }

    void settle() {
        settled++;
    }

    int unsettled() {
        return lines - settled;
    }

    int untaken() {
        return lines - taken.cardinality();
    }

    long bytes() {
        return bytes;
    }

    private List<String> read() throws IOException {
        String text = new String(Files.readAllBytes(path), UTF_8);
        return text.isEmpty() ? List.of() : List.of(text.split("\n"));
    }

    private static @Nullable String checked(String line) {
        String json = line.substring(Math.min(line.length(), CHECKSUM_LENGTH + 1));
        return line.startsWith(checksum(json) + " ") ? json : null;
    }

    private static String checksum(String json) {
        CRC32C crc = new CRC32C();
        crc.update(json.getBytes(UTF_8));
        return HexFormat.of().toHexDigits((int) crc.getValue());
    }
}
