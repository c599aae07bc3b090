package org.rhinewatch.core.ais;

import org.rhinewatch.core.identity.Mmsi;

/** Writes a message by its layout. Every field starts as "not available". */
public final class MessageBuilder {
    private final Bits.Builder bits;
    /** What precedes the bits that the fields count in, where those are an application's. */
    private final Bits head;

    public MessageBuilder(int type, Layout layout, Mmsi mmsi) {
        this(new Bits.Builder(0).build(), layout);
        Layout.TYPE.write(bits, type);
        Layout.MMSI.write(bits, Integer.parseInt(mmsi.digits()));
    }

    private MessageBuilder(Bits head, Layout layout) {
        this.head = head;
        bits = new Bits.Builder(layout.length());
        layout.fields().forEach(field -> field.write(bits, null));
    }

    /** A message 8, whose fields are those of the application. */
    public static MessageBuilder broadcast(Mmsi mmsi, int dac, int fi, Layout application) {
        Bits header = new MessageBuilder(8, new Layout(), mmsi).bits.build();
        Bits.Builder head = new Bits.Builder(header.length() + Application.IDENTIFIER_BITS).put(0, header);
        return new MessageBuilder(
                head.put(header.length(), 10, dac)
                        .put(header.length() + 10, 6, fi)
                        .build(),
                application);
    }

    public <T> MessageBuilder put(Field<T> field, T value) {
        field.write(bits, value);
        return this;
    }

    public AisMessage build() {
        Bits body = bits.build();
        return AisMessage.of(new Bits.Builder(head.length() + body.length())
                .put(0, head)
                .put(head.length(), body)
                .build());
    }
}
