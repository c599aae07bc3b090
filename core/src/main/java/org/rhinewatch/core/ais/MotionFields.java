package org.rhinewatch.core.ais;

import static org.rhinewatch.core.ais.Codings.below;
import static org.rhinewatch.core.ais.Codings.scaledBelow;

import java.util.Optional;

/** The run of fields that the position reports of every class share. */
public record MotionFields(
        Field<Double> speedKn,
        FixFields fix,
        Field<Double> courseDeg,
        Field<Integer> headingDeg,
        Field<Integer> second) {

    static MotionFields in(Layout layout) {
        return new MotionFields(
                layout.add("speed_kn", 10, scaledBelow(10, 1023)),
                FixFields.in(layout),
                layout.add("course_deg", 12, scaledBelow(10, 3600)),
                layout.add("heading_deg", 9, below(360, 511)),
                layout.add("second", 6, below(60, 60)));
    }

    Optional<AisPosition> read(Bits bits) {
        return fix.read(bits)
                .map(at -> new AisPosition(at, speedKn.read(bits), courseDeg.read(bits), headingDeg.read(bits)));
    }
}
