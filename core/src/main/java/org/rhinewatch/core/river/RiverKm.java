package org.rhinewatch.core.river;

import java.util.Locale;

/** A place on the water. Below km 867 the Rhine splits, so a kilometre alone is ambiguous. */
public record RiverKm(String waterway, double km) {
    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%s km %.1f", waterway, km);
    }
}
