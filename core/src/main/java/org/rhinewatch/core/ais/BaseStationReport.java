package org.rhinewatch.core.ais;

import static org.rhinewatch.core.ais.Codings.FLAG;
import static org.rhinewatch.core.ais.Codings.NUMBER;
import static org.rhinewatch.core.ais.Codings.below;
import static org.rhinewatch.core.ais.Codings.unless;

import java.util.Optional;

/** Message 4, a base station's time and position, and message 11, the same from a mobile that was asked. */
public record BaseStationReport(Bits bits) implements AisMessage {
    public static final Layout LAYOUT = new Layout();
    public static final Field<Integer> YEAR = LAYOUT.add("year", 14, unless(0));
    public static final Field<Integer> MONTH = LAYOUT.add("month", 4, unless(0));
    public static final Field<Integer> DAY = LAYOUT.add("day", 5, unless(0));
    public static final Field<Integer> HOUR = LAYOUT.add("hour", 5, below(24, 24));
    public static final Field<Integer> MINUTE = LAYOUT.add("minute", 6, below(60, 60));
    public static final Field<Integer> SECOND = LAYOUT.add("second", 6, below(60, 60));
    public static final FixFields FIX = FixFields.in(LAYOUT);
    public static final Field<Integer> FIX_DEVICE = LAYOUT.add("fix_device", 4, unless(0));
    public static final Field<Boolean> LONG_RANGE_WANTED = LAYOUT.add("long_range_wanted", 1, FLAG);
    public static final Field<Boolean> RAIM = LAYOUT.skip(9).add("raim", 1, FLAG);
    public static final Field<Integer> COMMUNICATION_STATE = LAYOUT.add("communication_state", 19, NUMBER);

    @Override
    public Layout layout() {
        return LAYOUT;
    }

    @Override
    public Optional<AisPosition> position() {
        return FIX.read(bits).map(at -> new AisPosition(at, null, null, null));
    }

    @Override
    public Optional<CommunicationState> communicationState() {
        return Optional.ofNullable(get(COMMUNICATION_STATE)).map(state -> CommunicationState.of(state, false));
    }
}
