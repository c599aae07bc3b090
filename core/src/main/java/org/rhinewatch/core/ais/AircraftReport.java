package org.rhinewatch.core.ais;

import static org.rhinewatch.core.ais.Codings.FLAG;
import static org.rhinewatch.core.ais.Codings.NUMBER;
import static org.rhinewatch.core.ais.Codings.below;
import static org.rhinewatch.core.ais.Codings.scaledBelow;
import static org.rhinewatch.core.ais.Codings.unless;

import java.util.Optional;

/** Message 9: a search and rescue aircraft's position. */
public record AircraftReport(Bits bits) implements AisMessage {
    public static final Layout LAYOUT = new Layout();
    public static final Field<Integer> ALTITUDE_M = LAYOUT.add("altitude_m", 12, unless(4095));
    public static final Field<Integer> SPEED_KN = LAYOUT.add("speed_kn", 10, unless(1023));
    public static final FixFields FIX = FixFields.in(LAYOUT);
    public static final Field<Double> COURSE_DEG = LAYOUT.add("course_deg", 12, scaledBelow(10, 3600));
    public static final Field<Integer> SECOND = LAYOUT.add("second", 6, below(60, 60));
    public static final Field<Boolean> BAROMETRIC_ALTITUDE = LAYOUT.add("barometric_altitude", 1, FLAG);
    public static final Field<Boolean> NO_TERMINAL = LAYOUT.skip(7).add("no_terminal", 1, FLAG);
    public static final Field<Boolean> ASSIGNED = LAYOUT.skip(3).add("assigned", 1, FLAG);
    public static final Field<Boolean> RAIM = LAYOUT.add("raim", 1, FLAG);
    public static final Field<Boolean> ITDMA = LAYOUT.add("uses_itdma", 1, FLAG);
    public static final Field<Integer> COMMUNICATION_STATE = LAYOUT.add("communication_state", 19, NUMBER);

    @Override
    public Layout layout() {
        return LAYOUT;
    }

    @Override
    public Optional<AisPosition> position() {
        Integer speedKn = get(SPEED_KN);
        return FIX.read(bits)
                .map(at -> new AisPosition(at, speedKn == null ? null : (double) speedKn, get(COURSE_DEG), null));
    }

    @Override
    public Optional<CommunicationState> communicationState() {
        return Optional.ofNullable(get(COMMUNICATION_STATE))
                .map(state -> CommunicationState.of(state, ITDMA.raw(bits) == 1));
    }
}
