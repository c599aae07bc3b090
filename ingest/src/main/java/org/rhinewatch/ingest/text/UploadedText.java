package org.rhinewatch.ingest.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/** Finds an upload's encoding. */
public final class UploadedText {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private UploadedText() {}

    /** UTF-16 by its byte order mark or zero bytes, else UTF-8, and Windows-1252 for what is not valid as that. */
    public static String decode(byte[] bytes) {
        String text;
        if (bytes.length >= 2 && (bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE))) {
            text = new String(bytes, StandardCharsets.UTF_16LE);
        } else if (bytes.length >= 2 && (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF))) {
            text = new String(bytes, StandardCharsets.UTF_16BE);
        } else {
            text = lineByLine(bytes);
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** A file that two programs have written to may have lines of both kinds. */
    private static String lineByLine(byte[] bytes) {
        StringBuilder text = new StringBuilder(bytes.length);
        CharsetDecoder strict = UTF_8.newDecoder();
        int start = 0;
        for (int end = 1; end <= bytes.length; end++) {
            if (end == bytes.length || bytes[end - 1] == '\n') {
                try {
                    text.append(strict.decode(ByteBuffer.wrap(bytes, start, end - start)));
                } catch (CharacterCodingException e) {
                    text.append(new String(bytes, start, end - start, WINDOWS));
                }
                start = end;
            }
        }
        return text.toString();
    }
}
