package org.rhinewatch.core.identity;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Who sent an ATIS code at one time and place.
 *
 * @param vessel null unless exactly one vessel fits: ambiguity is shown, never broken by chance
 * @param candidates the vessels with a claim where none could be named
 * @param derivedCallSigns what the digits alone suggest
 */
public record Speaker(
        AtisCode code, @Nullable Holder vessel, List<Holder> candidates, List<CallSign> derivedCallSigns) {

    /** Prefers the vessel that AIS puts in range, unless the register has settled the matter. */
    public static Speaker of(AtisCode code, List<Holder> holders, Predicate<Holder> inRange, CountryRules countries) {
        List<CallSign> readings = countries.callSignsOf(code);
        List<Holder> fitting = holders.stream().filter(inRange).toList();
        if (fitting.isEmpty()) {
            // Far away, an MMSI that happens to spell somebody's call sign is a coincidence.
            fitting = holders.stream()
                    .filter(holder -> !holder.basis().isFromMmsi() || readings.isEmpty())
                    .toList();
        }
        return fitting.size() == 1
                ? new Speaker(code, fitting.get(0), List.of(), readings)
                : new Speaker(code, null, holders, readings);
    }

    public @Nullable Mmsi mmsi() {
        return vessel == null ? null : vessel.mmsi();
    }
}
