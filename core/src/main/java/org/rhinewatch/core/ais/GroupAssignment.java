package org.rhinewatch.core.ais;

import static org.rhinewatch.core.ais.Codings.NUMBER;
import static org.rhinewatch.core.ais.Codings.unless;

/** Message 23: a base station instructs one kind of station within a rectangle. */
public record GroupAssignment(Bits bits) implements AisMessage {
    public static final Layout LAYOUT = new Layout();
    public static final AreaFields AREA = AreaFields.in(LAYOUT.skip(2));
    public static final Field<Integer> STATION_TYPE = LAYOUT.add("station_type", 4, NUMBER);
    public static final Field<Integer> SHIP_TYPE = LAYOUT.add("ship_type", 8, unless(0));
    public static final Field<Integer> TRANSMIT_MODE = LAYOUT.skip(22).add("transmit_mode", 2, NUMBER);
    public static final Field<Integer> INTERVAL_CODE = LAYOUT.add("interval_code", 4, NUMBER);
    public static final Field<Integer> QUIET_MIN = LAYOUT.add("quiet_min", 4, NUMBER);

    /** The station type that marks the rectangle as a base station's coverage, in which message 27 may be switched off. */
    public static final int COVERAGE_AREA = 10;

    @Override
    public Layout layout() {
        return LAYOUT;
    }
}
