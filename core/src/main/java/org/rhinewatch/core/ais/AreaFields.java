package org.rhinewatch.core.ais;

import static org.rhinewatch.core.ais.Codings.tenthMinutesUpTo;

/** A rectangle by its north-east and south-west corners, in 1/10 minute. */
public record AreaFields(Field<Double> east, Field<Double> north, Field<Double> west, Field<Double> south) {
    static AreaFields in(Layout layout) {
        return new AreaFields(
                layout.add("east_lon", 18, tenthMinutesUpTo(180)),
                layout.add("north_lat", 17, tenthMinutesUpTo(90)),
                layout.add("west_lon", 18, tenthMinutesUpTo(180)),
                layout.add("south_lat", 17, tenthMinutesUpTo(90)));
    }
}
