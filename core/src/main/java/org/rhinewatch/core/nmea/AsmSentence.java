package org.rhinewatch.core.nmea;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.ais.Bits;
import org.rhinewatch.core.asm.PublishedMessage;

/** {@code $--ASM,time,count,number,sequence,channel,type,repeat,source,destination,data,fill bits}. */
record AsmSentence(Sentence sentence) {
    static final int COUNT_FIELD = 2;
    static final int PAYLOAD_FIELD = 10;

    private static final int SOURCE_FIELD = 8;
    private static final long HIGHEST_STATION = 0xFFFF_FFFFL;
    private static final Set<Integer> ADDRESSED_TYPES = Set.of(3, 4, 5);

    AsmSentence {
        if (sentence.fields().size() < PAYLOAD_FIELD + 2) {
            throw new IllegalArgumentException("not an ASM sentence with its eleven fields");
        }
    }

    static boolean is(Sentence sentence) {
        return sentence.kind().equals("ASM");
    }

    @Nullable
    Stamp stamp() {
        return Stamp.find(sentence.field(1));
    }

    /** A later part may leave out what the first has said. */
    boolean mayShareMessageWith(AsmSentence first) {
        String source = sentence.field(SOURCE_FIELD);
        return source.isEmpty() || source.equals(first.sentence.field(SOURCE_FIELD));
    }

    PublishedMessage message(Bits data) {
        int type = (int) number(6, 15, "message type");
        return PublishedMessage.of(
                type,
                sentence.field(7).isEmpty() ? 0 : (int) number(7, 3, "repeat indicator"),
                number(SOURCE_FIELD, HIGHEST_STATION, "source"),
                ADDRESSED_TYPES.contains(type) ? number(9, HIGHEST_STATION, "destination") : 0,
                data);
    }

    private long number(int field, long highest, String what) {
        String text = sentence.field(field);
        if (!text.matches("\\d{1,10}") || Long.parseLong(text) > highest) {
            throw new IllegalArgumentException("the sentence's " + what + " is not a number up to " + highest);
        }
        return Long.parseLong(text);
    }
}
