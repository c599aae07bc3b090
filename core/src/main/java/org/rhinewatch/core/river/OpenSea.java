package org.rhinewatch.core.river;

import org.rhinewatch.core.DataFile;
import org.rhinewatch.core.site.Outline;
import org.rhinewatch.core.site.Position;

/** The North Sea, seaward of the islands and estuaries from Calais to Jutland. */
public final class OpenSea {
    private static final Outline NORTH_SEA = new Outline(DataFile.lines(OpenSea.class, "open-sea.csv").stream()
            .map(line -> line.split(",", -1))
            .map(cells -> new Position(Double.parseDouble(cells[0]), Double.parseDouble(cells[1])))
            .toList());

    private OpenSea() {}

    public static boolean contains(Position place) {
        return NORTH_SEA.contains(place);
    }
}
