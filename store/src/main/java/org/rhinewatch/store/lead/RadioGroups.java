package org.rhinewatch.store.lead;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.rule.Regime;
import org.rhinewatch.store.finding.Candidate;

/** Sorts nameless transmissions into radios: by their ship where one stands out, and the rest by their likeness to earlier ones. */
final class RadioGroups {
    /** Offenders are few, so a little likeness is enough. */
    private static final double LEAST_LIKENESS = 1;

    /**
     * @param alone a radio with just this transmission
     * @param earlierCase of one that an earlier stretch has sorted
     */
    record Nameless(
            Radio alone,
            @Nullable Channel channel,
            @Nullable String earlierCase) {}

    /** @param own null where its offset is unknown, so that only its radio can tell */
    record Sorted(
            Radio radio, Radio.Hearing hearing, @Nullable Shortlist own) {
        List<Candidate> candidates() {
            return own == null ? radio.candidates(hearing, 1) : radio.candidates(hearing, own);
        }
    }

    private final Radios known;
    private final Regime regime;
    private final Map<Mmsi, Radio> ofShips = new HashMap<>();
    private final Map<String, Radio> ofCases = new HashMap<>();
    private final List<Radio> others = new ArrayList<>();

    private RadioGroups(Radios known, Regime regime) {
        this.known = known;
        this.regime = regime;
    }

    /** One for each transmission, in the order of time. */
    static List<Sorted> of(List<Nameless> all, Radios known, Regime regime) {
        List<Spell> spells = Spell.of(all.stream()
                .flatMap(each ->
                        each.alone.offsetHz().map(hz -> new Spell.Sent(each.alone.last(), each.channel, hz)).stream())
                .toList());
        IdentityHashMap<Radio.Hearing, Shortlist> lists = new IdentityHashMap<>();
        for (int i = 0; i < spells.size(); i++) {
            Shortlist list = Suspects.of(spells, i, known);
            spells.get(i).hearings().forEach(hearing -> lists.put(hearing, list));
        }
        RadioGroups groups = new RadioGroups(known, regime);
        List<Sorted> sorted = new ArrayList<>();
        for (Nameless each : all) {
            Radio.Hearing hearing = each.alone.last();
            Shortlist list = lists.get(hearing);
            sorted.add(new Sorted(groups.radioOf(each, list).add(hearing), hearing, list));
        }
        return sorted;
    }

    private Radio radioOf(Nameless sent, @Nullable Shortlist list) {
        Optional<Mmsi> ship = Optional.ofNullable(list).flatMap(Shortlist::outstanding);
        if (ship.isPresent()) {
            return ofShips.computeIfAbsent(ship.get(), any -> new Radio(known, regime));
        }
        return sent.earlierCase != null
                ? ofCases.computeIfAbsent(sent.earlierCase, any -> another())
                : likeliest(sent.alone).orElseGet(this::another);
    }

    private Radio another() {
        Radio radio = new Radio(known, regime);
        others.add(radio);
        return radio;
    }

    private Optional<Radio> likeliest(Radio newcomer) {
        return others.stream()
                .map(radio -> Map.entry(radio, radio.likeness(newcomer)))
                .filter(radio -> radio.getValue() >= LEAST_LIKENESS)
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }
}
