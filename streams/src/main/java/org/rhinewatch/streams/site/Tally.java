package org.rhinewatch.streams.site;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.frame.FrameRef;
import org.rhinewatch.core.result.WitnessRecord;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.rule.Settings;
import org.rhinewatch.core.rule.Terms;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.streams.rule.Testimony;

/**
 * A site's testimonies of one hour, summed up.
 *
 * @param guiltyOffsetsHz the carriers of the different stations that it accused of sending no ATIS
 * @param lastContradicted with {@code lastAccused}, the evidence for an alert
 */
record Tally(
        int checked,
        int contradicted,
        int shipsWithAtis,
        List<Double> guiltyOffsetsHz,
        @Nullable FrameRef lastContradicted,
        @Nullable FrameRef lastAccused) {
    /** One radio's carrier moves less within an hour. */
    private static final double OTHER_RADIO_HZ = 40;

    /** Two ships that start together at two sites contradict by chance. */
    private static final int FEWEST_CONTRADICTIONS = 3;

    static Tally of(List<Testimony> hour) {
        List<Testimony> contradicted =
                hour.stream().filter(Testimony::contradicted).toList();
        List<Testimony> accusing = hour.stream()
                .filter(each -> each.accuses() == Rule.ATIS_MISSING)
                .toList();
        return new Tally(
                (int) hour.stream().filter(Testimony::checked).count(),
                contradicted.size(),
                (int) hour.stream()
                        .map(Testimony::code)
                        .filter(Objects::nonNull)
                        .distinct()
                        .count(),
                different(accusing.stream()
                        .flatMap(each -> Stream.ofNullable(each.strength().offsetHz()))),
                last(contradicted),
                last(accusing));
    }

    static WitnessRecord sum(SiteId site, LocalDate day, List<Tally> hours, Terms terms) {
        int checked = hours.stream().mapToInt(Tally::checked).sum();
        int contradicted = hours.stream().mapToInt(Tally::contradicted).sum();
        int with = hours.stream().mapToInt(Tally::shipsWithAtis).sum();
        int without =
                hours.stream().mapToInt(hour -> hour.guiltyOffsetsHz.size()).sum();
        WitnessRecord.Fault fault = null;
        if (contradicted >= FEWEST_CONTRADICTIONS
                && 100.0 * contradicted > terms.get(Settings.CONTRADICTED_PERCENT) * checked) {
            fault = WitnessRecord.Fault.CONTRADICTED;
        } else if (without > with
                && different(hours.stream().flatMap(hour -> hour.guiltyOffsetsHz.stream()))
                                .size()
                        >= terms.get(Settings.GUILTY_SHIPS)) {
            fault = WitnessRecord.Fault.MOST_GUILTY;
        }
        return new WitnessRecord(site, day, checked, contradicted, with, without, terms.isEnabled() ? fault : null);
    }

    private static List<Double> different(Stream<Double> offsetsHz) {
        List<Double> apart = new ArrayList<>();
        offsetsHz.sorted().forEach(hertz -> {
            if (apart.isEmpty() || hertz - apart.get(apart.size() - 1) > OTHER_RADIO_HZ) {
                apart.add(hertz);
            }
        });
        return apart;
    }

    private static @Nullable FrameRef last(List<Testimony> testimonies) {
        return testimonies.stream()
                .map(Testimony::frame)
                .max(Comparator.naturalOrder())
                .orElse(null);
    }
}
