package org.rhinewatch.web.analysis;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.longrange.Footprint;
import org.rhinewatch.core.longrange.Planner;

/** Reads the satellite planner's five values, for its page and its route. */
public final class PlannerInput {
    private PlannerInput() {}

    /** @throws IllegalArgumentException naming the value that is out of range */
    public static Planner read(Function<String, @Nullable String> values) {
        return new Planner(
                new Footprint(
                        new Range("altitude_km", 200, 2000, false).read(values, 948),
                        new Range("beam_deg", 1, 90, false).read(values, Footprint.WIDEST_BEAM_DEG)),
                (int) new Range("ships", 1, 1_000_000, true).read(values, 5000),
                new Range("interval_s", 2, 3600, false).read(values, 180),
                (int) new Range("channels", 1, 4, true).read(values, 2));
    }

    private record Range(String name, int least, int most, boolean whole) {
        double read(Function<String, @Nullable String> values, double unlessGiven) {
            String text = values.apply(name);
            if (text == null || text.isEmpty()) {
                return unlessGiven;
            }
            double value = text.matches(whole ? "\\d+" : "\\d+([.,]\\d{1,2}|\\.\\d+)?")
                    ? Double.parseDouble(text.replace(',', '.'))
                    : Double.NaN;
            if (!(value >= least && value <= most)) {
                throw new IllegalArgumentException(name + ": '" + text + "' is not a " + (whole ? "whole " : "")
                        + "number from " + least + " to " + most);
            }
            return value;
        }
    }
}
