package org.rhinewatch.core.ais;

import static org.rhinewatch.core.ais.Codings.NUMBER;

/** Distances from the position antenna to the hull's four sides. */
public record SizeFields(
        Field<Integer> toBowM, Field<Integer> toSternM, Field<Integer> toPortM, Field<Integer> toStarboardM) {

    static SizeFields in(Layout layout) {
        return new SizeFields(
                layout.add("to_bow_m", 9, NUMBER),
                layout.add("to_stern_m", 9, NUMBER),
                layout.add("to_port_m", 6, NUMBER),
                layout.add("to_starboard_m", 6, NUMBER));
    }
}
