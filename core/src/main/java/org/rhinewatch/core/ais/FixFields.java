package org.rhinewatch.core.ais;

import static org.rhinewatch.core.ais.Codings.FLAG;
import static org.rhinewatch.core.ais.Codings.degreesUpTo;
import static org.rhinewatch.core.ais.Codings.tenthMinutesUpTo;

import java.util.Optional;
import org.rhinewatch.core.site.Position;

/** A position and whether it is good to 10 m. */
public record FixFields(Field<Boolean> accurate, Field<Double> lon, Field<Double> lat) {

    static FixFields in(Layout layout) {
        return new FixFields(
                layout.add("position_accurate", 1, FLAG),
                layout.add("lon", 28, degreesUpTo(180)),
                layout.add("lat", 27, degreesUpTo(90)));
    }

    /** In 1/10 minute, as message 27 has it. */
    static FixFields coarseIn(Layout layout, Field<Boolean> accurate) {
        return new FixFields(
                accurate, layout.add("lon", 18, tenthMinutesUpTo(180)), layout.add("lat", 17, tenthMinutesUpTo(90)));
    }

    /** Exactly 0° N 0° E is what some sets send before their first fix. */
    Optional<Position> read(Bits bits) {
        Double east = lon.read(bits);
        Double north = lat.read(bits);
        return east == null || north == null
                ? Optional.empty()
                : Optional.of(new Position(north, east)).filter(place -> !place.liesAtZero());
    }
}
