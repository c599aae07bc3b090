package org.rhinewatch.core.ais;

import static org.rhinewatch.core.ais.Codings.FLAG;
import static org.rhinewatch.core.ais.Codings.NUMBER;

import java.util.Optional;

/** Message 18: a Class B ship's position. */
public record ClassBReport(Bits bits) implements AisMessage {
    public static final Layout LAYOUT = new Layout();
    public static final MotionFields MOTION = MotionFields.in(LAYOUT.skip(8));
    public static final Field<Boolean> CARRIER_SENSE = LAYOUT.skip(2).add("carrier_sense", 1, FLAG);
    public static final Field<Boolean> HAS_DISPLAY = LAYOUT.add("has_display", 1, FLAG);
    public static final Field<Boolean> HAS_DSC = LAYOUT.add("has_dsc", 1, FLAG);
    public static final Field<Boolean> WHOLE_BAND = LAYOUT.add("whole_band", 1, FLAG);
    public static final Field<Boolean> OBEYS_MESSAGE_22 = LAYOUT.add("obeys_message_22", 1, FLAG);
    public static final Field<Boolean> ASSIGNED = LAYOUT.add("assigned", 1, FLAG);
    public static final Field<Boolean> RAIM = LAYOUT.add("raim", 1, FLAG);
    public static final Field<Boolean> ITDMA = LAYOUT.add("uses_itdma", 1, FLAG);
    public static final Field<Integer> COMMUNICATION_STATE = LAYOUT.add("communication_state", 19, NUMBER);

    private static final int CARRIER_SENSE_STATE = 0b1100000000000000110;

    @Override
    public Layout layout() {
        return LAYOUT;
    }

    @Override
    public Optional<AisPosition> position() {
        return MOTION.read(bits);
    }

    /** A carrier-sense set sends a constant there, which reserves nothing. */
    @Override
    public Optional<CommunicationState> communicationState() {
        return Optional.ofNullable(get(COMMUNICATION_STATE))
                .filter(state -> CARRIER_SENSE.raw(bits) == 0 && state != CARRIER_SENSE_STATE)
                .map(state -> CommunicationState.of(state, ITDMA.raw(bits) == 1));
    }
}
