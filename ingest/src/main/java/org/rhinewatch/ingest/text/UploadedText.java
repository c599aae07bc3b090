package org.rhinewatch.ingest.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds an upload's encoding. */
public final class UploadedText {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private UploadedText() {}

    /** UTF-16 by its byte order mark or zero bytes, else UTF-8, and Windows-1252 for what is not valid as that. */
    public static String decode(byte[] bytes) {
        return pieces(bytes).collect(Collectors.joining());
    }

    /** As {@link #decode}, without holding the whole text. */
    public static Stream<String> lines(byte[] bytes) {
        return pieces(bytes).flatMap(String::lines);
    }

    /** Each ends with a line. */
    private static Stream<String> pieces(byte[] bytes) {
        if (bytes.length >= 2 && (bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE))) {
            return Stream.of(withoutMark(new String(bytes, StandardCharsets.UTF_16LE)));
        }
        if (bytes.length >= 2 && (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF))) {
            return Stream.of(withoutMark(new String(bytes, StandardCharsets.UTF_16BE)));
        }
        return IntStream.iterate(0, start -> start < bytes.length, start -> endOfLine(bytes, start))
                .mapToObj(start -> start == 0 ? withoutMark(line(bytes, start)) : line(bytes, start));
    }

    /** A file that two programs have written to may have lines of both kinds. */
    private static String line(byte[] bytes, int start) {
        int length = endOfLine(bytes, start) - start;
        String text = new String(bytes, start, length, UTF_8);
        boolean valid = text.indexOf('\uFFFD') < 0
                || ByteBuffer.wrap(text.getBytes(UTF_8)).equals(ByteBuffer.wrap(bytes, start, length));
        return valid ? text : new String(bytes, start, length, WINDOWS);
    }

    private static int endOfLine(byte[] bytes, int start) {
        int last = start;
        while (last < bytes.length - 1 && bytes[last] != '\n') {
            last++;
        }
        return last + 1;
    }

    private static String withoutMark(String text) {
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }
}
