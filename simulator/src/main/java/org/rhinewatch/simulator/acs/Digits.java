package org.rhinewatch.simulator.acs;

import static java.util.Locale.ROOT;

import java.util.List;
import java.util.stream.IntStream;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.site.Position;

/** The fields of ITU-R M.493, two digits to a symbol. */
final class Digits {
    private Digits() {}

    static List<Integer> of(Mmsi mmsi) {
        return pairs(mmsi.digits() + "0");
    }

    static List<Integer> of(Position position) {
        long north = Math.round(60 * Math.abs(position.lat()));
        long east = Math.round(60 * Math.abs(position.lon()));
        int quadrant = (position.lat() < 0 ? 2 : 0) + (position.lon() < 0 ? 1 : 0);
        return pairs(String.format(ROOT, "%d%02d%02d%03d%02d", quadrant, north / 60, north % 60, east / 60, east % 60));
    }

    static List<Integer> ofFrequency(long hertz) {
        return pairs(String.format(ROOT, "%06d", hertz / 100));
    }

    static List<Integer> join(List<List<Integer>> fields) {
        return fields.stream().flatMap(List::stream).toList();
    }

    private static List<Integer> pairs(String digits) {
        return IntStream.range(0, digits.length() / 2)
                .mapToObj(i -> Integer.parseInt(digits, 2 * i, 2 * i + 2, 10))
                .toList();
    }
}
