package org.rhinewatch.core.ais;

import java.util.Optional;

/** A message of which only the header is read. */
public record RawMessage(Bits bits) implements AisMessage {
    private static final Layout LAYOUT = new Layout();

    @Override
    public Layout layout() {
        return LAYOUT;
    }

    @Override
    public Optional<Bits> bareData() {
        return Optional.of(bits.slice(Layout.HEADER_BITS, bits.length()));
    }
}
