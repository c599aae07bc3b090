package org.rhinewatch.core.ais;

import static org.rhinewatch.core.ais.Codings.unless;

import org.rhinewatch.core.identity.Mmsi;

/** Message 15: asks one or two stations for messages, which are to come at the given slot offsets. */
public record Interrogation(Bits bits) implements AisMessage {
    public static final Layout LAYOUT = new Layout();
    public static final Field<Mmsi> MMSI_1 = LAYOUT.skip(2).add("mmsi_1", 30, Codings.STATION);
    public static final Field<Integer> TYPE_1_1 = LAYOUT.add("type_1_1", 6, unless(0));
    public static final Field<Integer> OFFSET_1_1 = LAYOUT.add("offset_1_1", 12, unless(0));
    public static final Field<Integer> TYPE_1_2 = LAYOUT.optional().skip(2).add("type_1_2", 6, unless(0));
    public static final Field<Integer> OFFSET_1_2 = LAYOUT.add("offset_1_2", 12, unless(0));
    public static final Field<Mmsi> MMSI_2 = LAYOUT.skip(2).add("mmsi_2", 30, Codings.STATION);
    public static final Field<Integer> TYPE_2_1 = LAYOUT.add("type_2_1", 6, unless(0));
    public static final Field<Integer> OFFSET_2_1 = LAYOUT.add("offset_2_1", 12, unless(0));

    @Override
    public Layout layout() {
        return LAYOUT;
    }
}
