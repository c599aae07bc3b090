package org.rhinewatch.core.nmea;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;

/** A VDM or VDO sentence: part {@code number} of the {@code count} that carry one AIS message. */
record Fragment(int count, int number, String sequence, String channelCode, String payload, int fillBits) {

    static boolean isCarriedBy(Sentence sentence) {
        return sentence.kind().equals("VDM") || sentence.kind().equals("VDO");
    }

    static Fragment of(Sentence sentence) {
        if (!isCarriedBy(sentence) || sentence.fields().size() < 7) {
            throw new IllegalArgumentException("not a VDM or VDO sentence with its six fields");
        }
        // Some receivers count a single fragment as 0, or leave out fill bits that are 0.
        int count = Math.max(1, digit(sentence.field(1), 9, "fragment count"));
        int number = Math.max(1, digit(sentence.field(2), count, "fragment number"));
        int fillBits = sentence.field(6).isEmpty() ? 0 : digit(sentence.field(6), 5, "number of fill bits");
        return new Fragment(count, number, sentence.field(3), sentence.field(4), sentence.field(5), fillBits);
    }

    private static int digit(String text, int highest, String what) {
        if (text.length() != 1 || text.charAt(0) < '0' || text.charAt(0) > '0' + highest) {
            throw new IllegalArgumentException("the sentence's " + what + " is not a digit up to " + highest);
        }
        return text.charAt(0) - '0';
    }

    boolean follows(Fragment previous) {
        return count == previous.count
                && number == previous.number + 1
                && sequence.equals(previous.sequence)
                && (channelCode.isEmpty() || channelCode.equals(previous.channelCode));
    }

    /** C and D are the long-range channels. */
    @Nullable
    Channel channel() {
        return switch (channelCode) {
            case "A", "1" -> Channel.AIS1;
            case "B", "2" -> Channel.AIS2;
            case "C" -> new Channel("75");
            case "D" -> new Channel("76");
            default -> null;
        };
    }

    /** The bare sentence; whoever the talker was, it is written as {@code !AIVDM}. */
    String text() {
        String content =
                "AIVDM," + count + "," + number + "," + sequence + "," + channelCode + "," + payload + "," + fillBits;
        return "!" + content + "*" + HexFormat.of().withUpperCase().toHexDigits((byte) Sentence.checksum(content));
    }
}
