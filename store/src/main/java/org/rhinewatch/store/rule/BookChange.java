package org.rhinewatch.store.rule;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.CountryRules;
import org.rhinewatch.core.rule.RuleBook;
import org.rhinewatch.core.rule.Spur;
import org.rhinewatch.store.access.Changes;

/** One edit of the rule book, taken apart for the audit trail. */
record BookChange(RuleBook before, RuleBook after) {
    /** @param chosen null where the wider setting holds, or else the standard */
    private record Value(
            @Nullable String chosen,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String standard) {}

    void note() {
        Stream.concat(before.settings().stream(), after.settings().stream())
                .collect(Collectors.toMap(BookChange::idOf, choice -> choice, (one, other) -> one, TreeMap::new))
                .forEach((id, choice) -> Changes.note("setting", id, valueIn(before, choice), valueIn(after, choice)));
        Changes.noteAll("zone", zones(before), zones(after));
        Changes.noteAll("shore-station", shoreStations(before), shoreStations(after));
        Changes.noteAll("spur", spurs(before), spurs(after));
        Changes.noteAll("country", countries(before), countries(after));
    }

    private static String idOf(RuleBook.Choice choice) {
        return choice.rule() + "/" + choice.name() + " for " + choice.scope();
    }

    private static Value valueIn(RuleBook book, RuleBook.Choice like) {
        return book.settings().stream()
                .filter(choice -> idOf(choice).equals(idOf(like)))
                .findFirst()
                .map(choice -> new Value(choice.value(), null))
                .orElse(new Value(null, like.rule().setting(like.name()).standard()));
    }

    private static Map<String, RuleBook.DrawnZone> zones(RuleBook book) {
        return book.zones().stream().collect(Collectors.toMap(RuleBook.DrawnZone::id, zone -> zone));
    }

    private static Map<String, List<RuleBook.ShoreStation>> shoreStations(RuleBook book) {
        return book.shoreStations().stream().collect(Collectors.groupingBy(RuleBook.ShoreStation::id));
    }

    private static Map<String, Spur> spurs(RuleBook book) {
        return book.spurs().stream().collect(Collectors.toMap(Spur::id, spur -> spur));
    }

    private static Map<String, List<CountryRules.Series>> countries(RuleBook book) {
        return book.countries().series().stream()
                .collect(Collectors.groupingBy(series -> series.country().code()));
    }
}
