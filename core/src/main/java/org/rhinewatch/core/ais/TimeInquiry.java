package org.rhinewatch.core.ais;

import org.rhinewatch.core.identity.Mmsi;

/** Message 10: asks a station for the time. */
public record TimeInquiry(Bits bits) implements AisMessage {
    public static final Layout LAYOUT = new Layout();
    public static final Field<Mmsi> DESTINATION_MMSI = LAYOUT.skip(2).add("destination_mmsi", 30, Codings.STATION);

    @Override
    public Layout layout() {
        return LAYOUT;
    }
}
