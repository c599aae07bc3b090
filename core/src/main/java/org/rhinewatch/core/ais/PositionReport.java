package org.rhinewatch.core.ais;

import static org.rhinewatch.core.ais.Codings.FLAG;
import static org.rhinewatch.core.ais.Codings.NUMBER;
import static org.rhinewatch.core.ais.Codings.signedUnless;
import static org.rhinewatch.core.ais.Codings.unless;

import java.util.Optional;

/** Messages 1, 2 and 3: a Class A ship's position. */
public record PositionReport(Bits bits) implements AisMessage {
    public static final Layout LAYOUT = new Layout();
    public static final Field<Integer> STATUS = LAYOUT.add("status", 4, unless(15));
    public static final Field<Integer> TURN_INDICATOR = LAYOUT.add("turn_indicator", 8, signedUnless(-128));
    public static final MotionFields MOTION = MotionFields.in(LAYOUT);
    public static final Field<Integer> MANOEUVRE = LAYOUT.add("manoeuvre", 2, unless(0));
    public static final Field<Boolean> RAIM = LAYOUT.skip(3).add("raim", 1, FLAG);
    public static final Field<Integer> COMMUNICATION_STATE = LAYOUT.add("communication_state", 19, NUMBER);

    @Override
    public Layout layout() {
        return LAYOUT;
    }

    @Override
    public Optional<AisPosition> position() {
        return MOTION.read(bits);
    }

    @Override
    public Optional<CommunicationState> communicationState() {
        return Optional.ofNullable(get(COMMUNICATION_STATE)).map(state -> CommunicationState.of(state, type() == 3));
    }
}
