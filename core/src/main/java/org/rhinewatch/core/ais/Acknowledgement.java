package org.rhinewatch.core.ais;

import static org.rhinewatch.core.ais.Codings.NUMBER;

import org.rhinewatch.core.identity.Mmsi;

/** Messages 7 and 13: up to four addressed messages were received. */
public record Acknowledgement(Bits bits) implements AisMessage {
    public static final Layout LAYOUT = new Layout();
    public static final Field<Mmsi> MMSI_1 = LAYOUT.skip(2).add("mmsi_1", 30, Codings.STATION);
    public static final Field<Integer> SEQUENCE_1 = LAYOUT.add("sequence_1", 2, NUMBER);
    public static final Field<Mmsi> MMSI_2 = LAYOUT.optional().add("mmsi_2", 30, Codings.STATION);
    public static final Field<Integer> SEQUENCE_2 = LAYOUT.add("sequence_2", 2, NUMBER);
    public static final Field<Mmsi> MMSI_3 = LAYOUT.add("mmsi_3", 30, Codings.STATION);
    public static final Field<Integer> SEQUENCE_3 = LAYOUT.add("sequence_3", 2, NUMBER);
    public static final Field<Mmsi> MMSI_4 = LAYOUT.add("mmsi_4", 30, Codings.STATION);
    public static final Field<Integer> SEQUENCE_4 = LAYOUT.add("sequence_4", 2, NUMBER);

    @Override
    public Layout layout() {
        return LAYOUT;
    }
}
