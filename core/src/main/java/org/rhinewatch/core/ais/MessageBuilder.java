package org.rhinewatch.core.ais;

import org.rhinewatch.core.identity.Mmsi;

/** Writes a message by its layout. Every field starts as "not available". */
public final class MessageBuilder {
    private final Bits.Builder bits;

    public MessageBuilder(int type, Layout layout, Mmsi mmsi) {
        bits = new Bits.Builder(layout.length());
        layout.fields().forEach(field -> field.write(bits, null));
        Layout.TYPE.write(bits, type);
        Layout.MMSI.write(bits, Integer.parseInt(mmsi.digits()));
    }

    public <T> MessageBuilder put(Field<T> field, T value) {
        field.write(bits, value);
        return this;
    }

    public AisMessage build() {
        return AisMessage.of(bits.build());
    }
}
