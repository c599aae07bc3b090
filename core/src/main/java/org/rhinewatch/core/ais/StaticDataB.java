package org.rhinewatch.core.ais;

import static org.rhinewatch.core.ais.Codings.NUMBER;
import static org.rhinewatch.core.ais.Codings.TEXT;
import static org.rhinewatch.core.ais.Codings.unless;

/** Message 24, part B. For a craft of a parent ship (MMSI 98...), the size's 30 bits hold the parent's MMSI. */
public record StaticDataB(Bits bits) implements AisMessage {
    public static final Layout LAYOUT = new Layout();
    public static final Field<Integer> PART = LAYOUT.add("part", 2, NUMBER);
    public static final Field<Integer> SHIP_TYPE = LAYOUT.add("ship_type", 8, unless(0));
    public static final Field<String> VENDOR = LAYOUT.add("vendor", 18, TEXT);
    public static final Field<Integer> MODEL = LAYOUT.add("model", 4, NUMBER);
    public static final Field<Integer> SERIAL_NUMBER = LAYOUT.add("serial_number", 20, NUMBER);
    public static final Field<String> CALLSIGN = LAYOUT.add("callsign", 42, TEXT);
    public static final SizeFields SIZE = SizeFields.in(LAYOUT);
    public static final Field<Integer> FIX_DEVICE = LAYOUT.add("fix_device", 4, unless(0));

    @Override
    public Layout layout() {
        return LAYOUT;
    }

    @Override
    public AisParticulars particulars() {
        return new AisParticulars(null, get(CALLSIGN), null, get(SHIP_TYPE));
    }
}
