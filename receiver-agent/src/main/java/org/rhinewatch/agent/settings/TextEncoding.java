package org.rhinewatch.agent.settings;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;

/** Tells how an editor or a Windows shell saved a text that is mostly ASCII. */
public final class TextEncoding {
    public static final char BYTE_ORDER_MARK = '\uFEFF';

    private TextEncoding() {}

    /** By the byte-order mark or, without one, by where the zero bytes of the first characters lie. */
    public static Charset of(byte[] head) {
        if (head.length < 4) {
            return UTF_8;
        }
        if ((head[0] == (byte) 0xFF && head[1] == (byte) 0xFE) || (head[0] != 0 && head[1] == 0 && head[3] == 0)) {
            return UTF_16LE;
        }
        if ((head[0] == (byte) 0xFE && head[1] == (byte) 0xFF) || (head[0] == 0 && head[1] != 0 && head[2] == 0)) {
            return UTF_16BE;
        }
        return UTF_8;
    }

    /** A text none of whose accents is valid UTF-8 is taken to be in the Western European Windows code page. */
    public static String decode(byte[] bytes) {
        Charset charset = of(bytes);
        String text = new String(bytes, charset);
        if (charset.equals(UTF_8) && text.chars().allMatch(c -> c < 0x80 || c == '\uFFFD')) {
            text = new String(bytes, Charset.forName("windows-1252"));
        }
        return text.replace(String.valueOf(BYTE_ORDER_MARK), "");
    }
}
