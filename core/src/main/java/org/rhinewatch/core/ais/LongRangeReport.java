package org.rhinewatch.core.ais;

import static org.rhinewatch.core.ais.Codings.FLAG;
import static org.rhinewatch.core.ais.Codings.scaledBelow;
import static org.rhinewatch.core.ais.Codings.unless;

import java.util.Optional;

/** Message 27: a short, coarse position report for satellites. */
public record LongRangeReport(Bits bits) implements AisMessage {
    public static final Layout LAYOUT = new Layout();
    public static final Field<Boolean> POSITION_ACCURATE = LAYOUT.add("position_accurate", 1, FLAG);
    public static final Field<Boolean> RAIM = LAYOUT.add("raim", 1, FLAG);
    public static final Field<Integer> STATUS = LAYOUT.add("status", 4, unless(15));
    public static final FixFields FIX = FixFields.coarseIn(LAYOUT, POSITION_ACCURATE);
    public static final Field<Double> SPEED_KN = LAYOUT.add("speed_kn", 6, scaledBelow(1, 63));
    public static final Field<Double> COURSE_DEG = LAYOUT.add("course_deg", 9, scaledBelow(1, 511));
    public static final Field<Boolean> POSITION_LATE = LAYOUT.add("position_late", 1, FLAG);

    @Override
    public Layout layout() {
        return LAYOUT;
    }

    @Override
    public Optional<AisPosition> position() {
        return FIX.read(bits).map(at -> new AisPosition(at, get(SPEED_KN), get(COURSE_DEG), null));
    }
}
