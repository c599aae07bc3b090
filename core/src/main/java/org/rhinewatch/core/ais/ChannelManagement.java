package org.rhinewatch.core.ais;

import static org.rhinewatch.core.ais.Codings.FLAG;
import static org.rhinewatch.core.ais.Codings.NUMBER;

import java.util.function.Consumer;

/** Message 22: the channels and power to use within a rectangle, or for two stations. */
public record ChannelManagement(Bits bits) implements AisMessage {
    private static final Layout FOR_AREA = table(AreaFields::in);
    private static final Layout FOR_STATIONS = table(layout -> {
        layout.add("mmsi_1", 30, Codings.STATION);
        layout.skip(5).add("mmsi_2", 30, Codings.STATION);
        layout.skip(5);
    });
    private static final int ADDRESSED_BIT = 139;

    private static Layout table(Consumer<Layout> addressees) {
        Layout layout = new Layout().skip(2);
        layout.add("channel_a", 12, NUMBER);
        layout.add("channel_b", 12, NUMBER);
        layout.add("transmit_mode", 4, NUMBER);
        layout.add("low_power", 1, FLAG);
        addressees.accept(layout);
        layout.add("addressed", 1, FLAG);
        layout.add("narrow_a", 1, FLAG);
        layout.add("narrow_b", 1, FLAG);
        layout.add("zone_size", 3, NUMBER);
        return layout.optional().skip(23);
    }

    @Override
    public Layout layout() {
        return bits.unsigned(ADDRESSED_BIT, 1) == 1 ? FOR_STATIONS : FOR_AREA;
    }
}
