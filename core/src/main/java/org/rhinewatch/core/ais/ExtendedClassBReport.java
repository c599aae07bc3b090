package org.rhinewatch.core.ais;

import static org.rhinewatch.core.ais.Codings.FLAG;
import static org.rhinewatch.core.ais.Codings.TEXT;
import static org.rhinewatch.core.ais.Codings.unless;

import java.util.Optional;

/** Message 19: a Class B ship's position with her static data. */
public record ExtendedClassBReport(Bits bits) implements AisMessage {
    public static final Layout LAYOUT = new Layout();
    public static final MotionFields MOTION = MotionFields.in(LAYOUT.skip(8));
    public static final Field<String> NAME = LAYOUT.skip(4).add("name", 120, TEXT);
    public static final Field<Integer> SHIP_TYPE = LAYOUT.add("ship_type", 8, unless(0));
    public static final SizeFields SIZE = SizeFields.in(LAYOUT);
    public static final Field<Integer> FIX_DEVICE = LAYOUT.add("fix_device", 4, unless(0));
    public static final Field<Boolean> RAIM = LAYOUT.add("raim", 1, FLAG);
    public static final Field<Boolean> NO_TERMINAL = LAYOUT.add("no_terminal", 1, FLAG);
    public static final Field<Boolean> ASSIGNED = LAYOUT.add("assigned", 1, FLAG);

    @Override
    public Layout layout() {
        return LAYOUT;
    }

    @Override
    public Optional<AisPosition> position() {
        return MOTION.read(bits);
    }

    @Override
    public AisParticulars particulars() {
        return new AisParticulars(get(NAME), null, null, get(SHIP_TYPE));
    }
}
