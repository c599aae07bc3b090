package org.rhinewatch.core.nmea;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.ais.Bits;
import org.rhinewatch.core.channel.Channel;

/** Turns an AIS message into {@code !AIVDM} sentences and back. */
public final class AisSentences {
    /** What keeps a sentence within the 82 characters of IEC 61162-1. */
    private static final int CHARACTERS_PER_SENTENCE = 60;

    private AisSentences() {}

    /** @throws IllegalArgumentException unless these are the sound sentences of one whole message, in order */
    public static AisMessage read(List<String> sentences) {
        List<Fragment> fragments = new ArrayList<>(sentences.size());
        for (String text : sentences) {
            Fragment fragment = Fragment.of(Sentence.parse(text.strip()));
            if (fragment.asm() != null) {
                throw new IllegalArgumentException("an ASM sentence holds no AIS message");
            }
            fragments.add(fragment);
        }
        return AisMessage.of(join(fragments));
    }

    static Bits join(List<Fragment> fragments) {
        if (fragments.isEmpty()) {
            throw new IllegalArgumentException("there is no sentence");
        }
        StringBuilder payload = new StringBuilder();
        for (int i = 0; i < fragments.size(); i++) {
            Fragment fragment = fragments.get(i);
            if (fragment.count() != fragments.size() || fragment.number() != i + 1) {
                throw new IllegalArgumentException("the sentences are not the parts of one message, in order");
            }
            payload.append(fragment.payload());
        }
        int fillBits = fragments.get(fragments.size() - 1).fillBits();
        long[] words = new long[6 * payload.length() / Long.SIZE + 2];
        for (int i = 0; i < payload.length(); i++) {
            long lowestFirst = Long.reverse(valueOf(payload.charAt(i))) >>> (Long.SIZE - 6);
            int at = 6 * i % Long.SIZE;
            words[6 * i / Long.SIZE] |= lowestFirst << at;
            words[6 * i / Long.SIZE + 1] |= at == 0 ? 0 : lowestFirst >>> (Long.SIZE - at);
        }
        return Bits.of(BitSet.valueOf(words), Math.max(0, 6 * payload.length() - fillBits));
    }

    /** @param sequence ties the parts of a long message together; its last digit is used */
    public static List<String> write(AisMessage message, Channel channel, int sequence) {
        Bits bits = message.bits();
        StringBuilder payload = new StringBuilder();
        for (int at = 0; at < bits.length(); at += 6) {
            int value = bits.unsigned(at, 6);
            payload.append((char) (value < 40 ? '0' + value : '`' + value - 40));
        }
        int count = (payload.length() + CHARACTERS_PER_SENTENCE - 1) / CHARACTERS_PER_SENTENCE;
        String tie = count == 1 ? "" : String.valueOf(Math.floorMod(sequence, 10));
        List<String> sentences = new ArrayList<>();
        for (int number = 1; number <= count; number++) {
            int start = (number - 1) * CHARACTERS_PER_SENTENCE;
            String part = payload.substring(start, Math.min(payload.length(), start + CHARACTERS_PER_SENTENCE));
            int fillBits = number == count ? 6 * payload.length() - bits.length() : 0;
            sentences.add(new Fragment(count, number, tie, codeOf(channel), part, fillBits, null).text());
        }
        return sentences;
    }

    private static int valueOf(char character) {
        if (character >= '0' && character <= 'W') {
            return character - '0';
        }
        if (character >= '`' && character <= 'w') {
            return character - '`' + 40;
        }
        throw new IllegalArgumentException("the sentence's payload holds a character that AIS does not use");
    }

    private static String codeOf(Channel channel) {
        return switch (channel.name()) {
            case "AIS1" -> "A";
            case "AIS2" -> "B";
            case "75" -> "C";
            case "76" -> "D";
            default -> "";
        };
    }
}
