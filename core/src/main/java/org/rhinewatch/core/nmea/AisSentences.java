package org.rhinewatch.core.nmea;

import static java.util.Objects.requireNonNull;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.ais.Bits;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.identity.Mmsi;

/** The {@code !AIVDM} sentences of one AIS message, together with that message, so that neither is worked out twice. */
public final class AisSentences extends AbstractList<String> {
    /** What keeps a sentence within the 82 characters of IEC 61162-1. */
    private static final int CHARACTERS_PER_SENTENCE = 60;

    private static final int MOST_SENTENCES = 9;

    /** What sentences hold beside their message. */
    public record Form(String sequence, String channelCode, int charactersPerSentence) {
        public Form {
            if (!isPlain(sequence) || !isPlain(channelCode) || charactersPerSentence < 1) {
                throw new IllegalArgumentException("not a form of AIS sentences");
            }
        }

        private static boolean isPlain(String field) {
            return field.isEmpty() || (field.length() == 1 && Character.isLetterOrDigit(field.charAt(0)));
        }
    }

    private final AisMessage message;
    private final Mmsi mmsi;
    private final @Nullable Form form;
    private @Nullable List<String> texts;

    private AisSentences(AisMessage message, @Nullable Form form, @Nullable List<String> texts) {
        this.message = message;
        this.mmsi = message.mmsi();
        this.form = form;
        this.texts = texts;
    }

    /** @throws IllegalArgumentException unless these are the sound sentences of one whole message, in order */
    public static AisSentences of(List<String> sentences) {
        if (sentences instanceof AisSentences known) {
            return known;
        }
        List<Fragment> fragments = new ArrayList<>(sentences.size());
        for (String text : sentences) {
            Fragment fragment = Fragment.of(Sentence.parse(text.strip()));
            if (fragment.asm() != null) {
                throw new IllegalArgumentException("an ASM sentence holds no AIS message");
            }
            fragments.add(fragment);
        }
        AisMessage message = AisMessage.of(join(fragments));
        Fragment first = fragments.get(0);
        Form form = null;
        if (Form.isPlain(first.sequence()) && Form.isPlain(first.channelCode())) {
            int least = first.count() == 1 ? CHARACTERS_PER_SENTENCE : 1;
            form = new Form(
                    first.sequence(),
                    first.channelCode(),
                    Math.max(least, first.payload().length()));
        }
        return form != null && write(message, form).equals(sentences)
                ? new AisSentences(message, form, null)
                : new AisSentences(message, null, List.copyOf(sentences));
    }

    public static AisSentences of(AisMessage message, Form form) {
        if (message.bits().length() > 6L * MOST_SENTENCES * form.charactersPerSentence) {
            throw new IllegalArgumentException("the message needs more than " + MOST_SENTENCES + " sentences");
        }
        return new AisSentences(message, form, null);
    }

    /** @param sequence ties the parts of a long message together; its last digit is used */
    public static AisSentences write(AisMessage message, Channel channel, int sequence) {
        boolean single = message.bits().length() <= 6 * CHARACTERS_PER_SENTENCE;
        String tie = single ? "" : String.valueOf(Math.floorMod(sequence, 10));
        return of(message, new Form(tie, codeOf(channel), CHARACTERS_PER_SENTENCE));
    }

    public AisMessage message() {
        return message;
    }

    public Mmsi mmsi() {
        return mmsi;
    }

    /** Null where no form gives these very sentences. */
    public @Nullable Form form() {
        return form;
    }

    @Override
    public String get(int index) {
        return texts().get(index);
    }

    @Override
    public int size() {
        return texts().size();
    }

    private List<String> texts() {
        List<String> known = texts;
        if (known == null) {
            known = List.copyOf(write(message, requireNonNull(form)));
            texts = known;
        }
        return known;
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
        Bits.Builder bits = new Bits.Builder(Math.max(0, 6 * payload.length() - fillBits));
        for (int i = 0; i < payload.length(); i++) {
            bits.put(6 * i, 6, valueOf(payload.charAt(i)));
        }
        return bits.build();
    }

    private static List<String> write(AisMessage message, Form form) {
        Bits bits = message.bits();
        StringBuilder payload = new StringBuilder();
        for (int at = 0; at < bits.length(); at += 6) {
            int value = bits.unsigned(at, 6);
            payload.append((char) (value < 40 ? '0' + value : '`' + value - 40));
        }
        int each = form.charactersPerSentence;
        int count = (payload.length() - 1) / each + 1;
        List<String> sentences = new ArrayList<>(count);
        for (int number = 1; number <= count; number++) {
            String part = payload.substring((number - 1) * each, number == count ? payload.length() : number * each);
            int fillBits = number == count ? 6 * payload.length() - bits.length() : 0;
            sentences.add(new Fragment(count, number, form.sequence, form.channelCode, part, fillBits, null).text());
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
