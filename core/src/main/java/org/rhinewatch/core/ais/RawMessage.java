package org.rhinewatch.core.ais;

/** A message of which only the header is read. */
public record RawMessage(Bits bits) implements AisMessage {
    private static final Layout LAYOUT = new Layout();

    @Override
    public Layout layout() {
        return LAYOUT;
    }
}
