package org.rhinewatch.store.identity;

import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.identity.CallSign;
import org.rhinewatch.core.identity.CountryRules;
import org.rhinewatch.core.identity.LinkKind;
import org.rhinewatch.store.db.Sql;
import org.rhinewatch.store.register.RegisterLine;

/** Fetches register rows and stations together with all that share an identifier with them. */
final class Neighbours {
    /** A value that more rows and stations have is somebody's default, and connects nothing. */
    private static final int MAX_SHARERS = 20;

    private static final int MAX_STEPS = 6;
    private static final int ROW_ID_LENGTH = 24;

    // A code is tied to a DSC caller where it is the only one in her transmission.
    private static final String STATIONS = """
            SELECT wanted AS id,
                ARRAY (SELECT sent FROM (
                    (SELECT kind, value, basis, time_guessed, sent_with, first, last FROM vessel_link
                     WHERE station = wanted ORDER BY last DESC, 1, 2, 3, 4, 5 LIMIT 60)
                    UNION ALL
                    (SELECT 'atis', atis[1] COLLATE "C", 'dsc', time_guessed, '', min(time), max(time) FROM transmission
                     WHERE caller = wanted AND cardinality(atis) = 1 GROUP BY 2, 4 ORDER BY 7 DESC, 2, 4 LIMIT 10)) sent) AS sent,
                ARRAY (SELECT site FROM vessel_site WHERE station = wanted) AS sites,
                (SELECT json_build_object('lat', lat, 'lon', lon) FROM vessel_position WHERE mmsi = wanted) AS position
            FROM unnest(?::text[]) wanted""";

    private final Sql sql;
    private final CountryRules countries;
    private final Map<String, List<Facet>> facetsOfSource = new HashMap<>();
    private final Map<String, Set<String>> keysOfSource = new HashMap<>();
    private final Map<String, List<String>> sourcesOfKey = new HashMap<>();

    private record Sharers(String key, List<String> sources) {}

    private Neighbours(Sql sql, CountryRules countries) {
        this.sql = sql;
        this.countries = countries;
    }

    /** In families: no two of those have an identifier in common. */
    static List<List<Facet>> of(Collection<String> sources, Sql sql, CountryRules countries) throws SQLException {
        Neighbours neighbours = new Neighbours(sql, countries);
        Collection<String> wanted = Set.copyOf(sources);
        for (int step = 0; step < MAX_STEPS && !wanted.isEmpty(); step++) {
            neighbours.fetch(wanted);
            wanted = neighbours.unknownSharersWith(wanted);
        }
        return neighbours.families();
    }

    private void fetch(Collection<String> sources) throws SQLException {
        Map<Boolean, List<String>> isRow = sources.stream()
                .collect(
                        Collectors.partitioningBy(source -> source.length() == ROW_ID_LENGTH && !source.contains("/")));
        List<String> rows = isRow.getOrDefault(true, List.of());
        List<String> stations = isRow.getOrDefault(false, List.of());
        if (!rows.isEmpty()) {
            sql.list(RegisterLine.class, "SELECT * FROM register_entry WHERE id = ANY (?)", rows)
                    .forEach(line -> facetsOfSource.put(line.id(), List.of(Facet.of(line))));
        }
        if (!stations.isEmpty()) {
            sql.list(Station.class, STATIONS, stations)
                    .forEach(station -> facetsOfSource.put(station.id(), station.facets()));
        }
        for (String source : sources) {
            keysOfSource.put(
                    source,
                    facetsOfSource.getOrDefault(source, List.of()).stream()
                            .flatMap(facet -> facet.links().stream())
                            .filter(link -> link.kind() != LinkKind.NAME && KnownVessel.isTelling(link))
                            .flatMap(this::keysOf)
                            .collect(Collectors.toSet()));
        }
    }

    /** A row that states a code and no call sign is filed under the code alone. */
    private Stream<String> keysOf(Identity.Identifier link) {
        Stream<String> otherForms = link.kind() != LinkKind.ATIS
                ? KnownVessel.codesOf(link, countries).map(Identity.Identifier::value)
                : Stream.concat(
                        countries.callSignsOf(new AtisCode(link.value())).stream()
                                .map(CallSign::text),
                        Stream.of(link.value().substring(1)));
        return Stream.concat(Stream.of(link.value()), otherForms);
    }

    private Set<String> unknownSharersWith(Collection<String> sources) throws SQLException {
        Set<String> keys = sources.stream()
                .flatMap(source -> keysOfSource.getOrDefault(source, Set.of()).stream())
                .filter(key -> sourcesOfKey.putIfAbsent(key, List.of()) == null)
                .collect(Collectors.toSet());
        Set<String> unknown = new HashSet<>();
        if (!keys.isEmpty()) {
            for (Sharers sharers : sql.list(
                    Sharers.class,
                    "SELECT key, array_agg(source) AS sources FROM search_key WHERE key = ANY (?)"
                            + " GROUP BY key HAVING count(*) <= " + MAX_SHARERS,
                    keys)) {
                sourcesOfKey.put(sharers.key, sharers.sources);
                unknown.addAll(sharers.sources);
            }
        }
        unknown.removeAll(keysOfSource.keySet());
        return unknown;
    }

    private List<List<Facet>> families() {
        List<List<Facet>> families = new ArrayList<>();
        Set<String> placed = new HashSet<>();
        for (String start : facetsOfSource.keySet().stream().sorted().toList()) {
            List<Facet> family = new ArrayList<>();
            Deque<String> waiting = new ArrayDeque<>(List.of(start));
            while (!waiting.isEmpty()) {
                String source = waiting.pop();
                if (placed.add(source)) {
                    family.addAll(facetsOfSource.getOrDefault(source, List.of()));
                    keysOfSource
                            .getOrDefault(source, Set.of())
                            .forEach(key -> waiting.addAll(sourcesOfKey.getOrDefault(key, List.of())));
                }
            }
            if (!family.isEmpty()) {
                families.add(family);
            }
        }
        return families;
    }
}
