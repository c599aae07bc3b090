package org.rhinewatch.core.nmea;

import java.util.HexFormat;
import java.util.List;

/** One sentence with a correct checksum. Field 0 is its address, such as {@code GPRMC}. */
record Sentence(List<String> fields) {

    /** @param text from the {@code !} or {@code $} to the checksum */
    static Sentence parse(String text) {
        int star = text.length() - 3;
        if (star < 1
                || "!$".indexOf(text.charAt(0)) < 0
                || text.charAt(star) != '*'
                || !HexFormat.isHexDigit(text.charAt(star + 1))
                || !HexFormat.isHexDigit(text.charAt(star + 2))) {
            throw new IllegalArgumentException("not an NMEA sentence with a checksum");
        }
        String content = text.substring(1, star);
        if (checksum(content) != HexFormat.fromHexDigits(text, star + 1, star + 3)) {
            throw new IllegalArgumentException("the sentence's checksum is wrong");
        }
        return new Sentence(List.of(content.split(",", -1)));
    }

    static int checksum(String content) {
        int sum = 0;
        for (int i = 0; i < content.length(); i++) {
            sum ^= content.charAt(i);
        }
        return sum;
    }

    /** The address without its talker: {@code RMC}. A maker's own sentence has no talker: {@code PGHP}. */
    String kind() {
        String address = field(0);
        return address.length() == 5 && !address.startsWith("P") ? address.substring(2) : address;
    }

    /** Empty where the sentence is shorter. */
    String field(int index) {
        return index < fields.size() ? fields.get(index) : "";
    }

    String text() {
        return write('$', String.join(",", fields));
    }

    static String write(char start, String content) {
        return start + content + "*" + HexFormat.of().withUpperCase().toHexDigits((byte) checksum(content));
    }
}
