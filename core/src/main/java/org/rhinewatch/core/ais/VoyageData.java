package org.rhinewatch.core.ais;

import static org.rhinewatch.core.ais.Codings.FLAG;
import static org.rhinewatch.core.ais.Codings.NUMBER;
import static org.rhinewatch.core.ais.Codings.TEXT;
import static org.rhinewatch.core.ais.Codings.below;
import static org.rhinewatch.core.ais.Codings.scaledUnlessZero;
import static org.rhinewatch.core.ais.Codings.unless;

/** Message 5: a Class A ship's static and voyage data. */
public record VoyageData(Bits bits) implements AisMessage {
    public static final Layout LAYOUT = new Layout();
    public static final Field<Integer> AIS_VERSION = LAYOUT.add("ais_version", 2, NUMBER);
    public static final Field<Integer> IMO = LAYOUT.add("imo", 30, unless(0));
    public static final Field<String> CALLSIGN = LAYOUT.add("callsign", 42, TEXT);
    public static final Field<String> NAME = LAYOUT.add("name", 120, TEXT);
    public static final Field<Integer> SHIP_TYPE = LAYOUT.add("ship_type", 8, unless(0));
    public static final SizeFields SIZE = SizeFields.in(LAYOUT);
    public static final Field<Integer> FIX_DEVICE = LAYOUT.add("fix_device", 4, unless(0));
    public static final Field<Integer> ETA_MONTH = LAYOUT.add("eta_month", 4, unless(0));
    public static final Field<Integer> ETA_DAY = LAYOUT.add("eta_day", 5, unless(0));
    public static final Field<Integer> ETA_HOUR = LAYOUT.add("eta_hour", 5, below(24, 24));
    public static final Field<Integer> ETA_MINUTE = LAYOUT.add("eta_minute", 6, below(60, 60));
    public static final Field<Double> DRAUGHT_M = LAYOUT.add("draught_m", 8, scaledUnlessZero(10));
    public static final Field<String> DESTINATION = LAYOUT.add("destination", 120, TEXT);
    public static final Field<Boolean> NO_TERMINAL = LAYOUT.add("no_terminal", 1, FLAG);

    @Override
    public Layout layout() {
        return LAYOUT;
    }

    @Override
    public AisParticulars particulars() {
        return new AisParticulars(get(NAME), get(CALLSIGN), null, get(SHIP_TYPE));
    }
}
