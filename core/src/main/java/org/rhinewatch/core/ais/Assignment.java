package org.rhinewatch.core.ais;

import static org.rhinewatch.core.ais.Codings.NUMBER;

import org.rhinewatch.core.identity.Mmsi;

/** Message 16: a base station assigns slots or a reporting rate to one or two stations. */
public record Assignment(Bits bits) implements AisMessage {
    public static final Layout LAYOUT = new Layout();
    public static final Field<Mmsi> MMSI_1 = LAYOUT.skip(2).add("mmsi_1", 30, Codings.STATION);
    public static final Field<Integer> OFFSET_1 = LAYOUT.add("offset_1", 12, NUMBER);
    public static final Field<Integer> INCREMENT_1 = LAYOUT.add("increment_1", 10, NUMBER);
    public static final Field<Mmsi> MMSI_2 = LAYOUT.optional().add("mmsi_2", 30, Codings.STATION);
    public static final Field<Integer> OFFSET_2 = LAYOUT.add("offset_2", 12, NUMBER);
    public static final Field<Integer> INCREMENT_2 = LAYOUT.add("increment_2", 10, NUMBER);

    @Override
    public Layout layout() {
        return LAYOUT;
    }
}
