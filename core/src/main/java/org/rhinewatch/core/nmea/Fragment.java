package org.rhinewatch.core.nmea;

import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;

/**
 * A VDM, VDO or ASM sentence: part {@code number} of the {@code count} that carry one message.
 *
 * @param asm the whole sentence, where it is of that kind
 */
record Fragment(
        int count,
        int number,
        String sequence,
        String channelCode,
        String payload,
        int fillBits,
        @Nullable AsmSentence asm) {

    static boolean isCarriedBy(Sentence sentence) {
        return sentence.kind().equals("VDM") || sentence.kind().equals("VDO") || AsmSentence.is(sentence);
    }

    static Fragment of(Sentence sentence) {
        if (AsmSentence.is(sentence)) {
            return of(sentence, AsmSentence.COUNT_FIELD, AsmSentence.PAYLOAD_FIELD, new AsmSentence(sentence));
        }
        if (!isCarriedBy(sentence) || sentence.fields().size() < 7) {
            throw new IllegalArgumentException("not a VDM or VDO sentence with its six fields");
        }
        return of(sentence, 1, 5, null);
    }

    private static Fragment of(Sentence sentence, int countAt, int payloadAt, @Nullable AsmSentence asm) {
        // Some receivers count a single fragment as 0, or leave out fill bits that are 0.
        int count = Math.max(1, digit(sentence.field(countAt), 9, "fragment count"));
        int number = Math.max(1, digit(sentence.field(countAt + 1), count, "fragment number"));
        String fill = sentence.field(payloadAt + 1);
        int fillBits = fill.isEmpty() ? 0 : digit(fill, 5, "number of fill bits");
        return new Fragment(
                count,
                number,
                sentence.field(countAt + 2),
                sentence.field(countAt + 3),
                sentence.field(payloadAt),
                fillBits,
                asm);
    }

    private static int digit(String text, int highest, String what) {
        int value = text.length() == 1 || (text.length() == 2 && text.charAt(0) == '0')
                ? text.charAt(text.length() - 1) - '0'
                : -1;
        if (value < 0 || value > highest) {
            throw new IllegalArgumentException("the sentence's " + what + " is not a digit up to " + highest);
        }
        return value;
    }

    boolean follows(Fragment previous) {
        return isOfSameKind(previous)
                && count == previous.count
                && number == previous.number + 1
                && sequence.equals(previous.sequence)
                && (channelCode.isEmpty() || channelCode.equals(previous.channelCode));
    }

    boolean isOfSameKind(Fragment other) {
        return asm == null ? other.asm == null : other.asm != null && asm.mayShareMessageWith(other.asm);
    }

    /** C and D are the long-range channels. */
    @Nullable
    Channel channel() {
        return switch (channelCode) {
            case "A", "1" -> asm == null ? Channel.AIS1 : Channel.ASM1;
            case "B", "2" -> asm == null ? Channel.AIS2 : Channel.ASM2;
            case "C" -> asm == null ? new Channel("75") : null;
            case "D" -> asm == null ? new Channel("76") : null;
            default -> null;
        };
    }

    /** The bare sentence; whoever the talker was, it is written as {@code !AIVDM}. */
    String text() {
        String content =
                "AIVDM," + count + "," + number + "," + sequence + "," + channelCode + "," + payload + "," + fillBits;
        return Sentence.write('!', content);
    }
}
