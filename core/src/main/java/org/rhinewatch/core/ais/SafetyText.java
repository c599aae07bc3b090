package org.rhinewatch.core.ais;

import static org.rhinewatch.core.ais.Codings.TEXT;

import org.jspecify.annotations.Nullable;

/** Messages 12 and 14: text about safety, for one station or for all. */
public record SafetyText(Bits bits) implements AisMessage {
    private static final Layout ADDRESSED = BinaryMessage.addressed();
    private static final Layout BROADCAST = new Layout().skip(2);
    private static final Field<String> ADDRESSED_TEXT = ADDRESSED.add("text", Field.REST, TEXT);
    private static final Field<String> BROADCAST_TEXT = BROADCAST.add("text", Field.REST, TEXT);

    @Override
    public Layout layout() {
        return type() == 12 ? ADDRESSED : BROADCAST;
    }

    public @Nullable String text() {
        return get(type() == 12 ? ADDRESSED_TEXT : BROADCAST_TEXT);
    }
}
