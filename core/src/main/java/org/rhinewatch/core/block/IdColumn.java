package org.rhinewatch.core.block;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.UUID;

/** Ids are random and no compressor shortens them. Those in hexadecimal, UUIDs among them, are at least kept as bytes. */
final class IdColumn {
    private static final String TEXT = "";
    private static final String UUID_PATTERN = "uuid";
    private static final int UUID_LENGTH = 36;

    private IdColumn() {}

    /** The number of its bytes, "uuid", or empty for any other text. */
    static String patternOf(String id) {
        boolean dashed = id.length() == UUID_LENGTH && id.charAt(8) == '-';
        for (int i = 0; i < id.length(); i++) {
            char sign = id.charAt(i);
            boolean dash = dashed && (i == 8 || i == 13 || i == 18 || i == 23);
            if (dash ? sign != '-' : !((sign >= '0' && sign <= '9') || (sign >= 'a' && sign <= 'f'))) {
                return TEXT;
            }
        }
        return dashed ? UUID_PATTERN : id.length() % 2 == 0 ? Integer.toString(id.length() / 2) : TEXT;
    }

    static void write(ByteWriter out, String id, String pattern) {
        if (pattern.equals(TEXT)) {
            out.text(id);
        } else {
            out.raw(HexFormat.of().parseHex(id.replace("-", "")));
        }
    }

    static String read(ByteReader in, String pattern) {
        return switch (pattern) {
            case TEXT -> in.text();
            case UUID_PATTERN -> {
                ByteBuffer halves = ByteBuffer.wrap(in.raw(2 * Long.BYTES));
                yield new UUID(halves.getLong(), halves.getLong()).toString();
            }
            default -> HexFormat.of().formatHex(in.raw(Integer.parseInt(pattern)));
        };
    }
}
