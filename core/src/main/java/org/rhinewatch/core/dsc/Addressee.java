package org.rhinewatch.core.dsc;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.site.Position;

/** Whom a call is for. Neither an address nor an area is given for all ships, nor where a radio does not name itself. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Addressee(
        Format format, @Nullable Mmsi address, @Nullable Area area) {
    public record Area(Position northWest, int southwardDeg, int eastwardDeg) {
        static @Nullable Area read(String digits) {
            Position corner = digits.isEmpty()
                    ? null
                    : Fix.inQuadrant(Fix.number(digits, 0, 1), Fix.number(digits, 1, 3), Fix.number(digits, 3, 6));
            return corner == null ? null : new Area(corner, Fix.number(digits, 6, 8), Fix.number(digits, 8, 10));
        }
    }
}
