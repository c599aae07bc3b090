package org.rhinewatch.store.identity;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.identity.CountryRules;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.db.Sql;

/** One step of a search: the keys that match in one way, as a query and as a test of a vessel. */
final class Stage {
    /**
     * So many hits are fetched and ranked together, whatever the size of a page, so that a cursor can name them. Four
     * chunks hold a default page and the item after it.
     */
    static final int CHUNK = 256;

    /** A key, and the register row or station that is filed under it. Without a text, all match the empty key. */
    record Hit(String key, String source) {
        static final Hit BEFORE_ALL = new Hit("", "");
        static final Comparator<Hit> IN_ORDER = Comparator.comparing(Hit::key).thenComparing(Hit::source);
    }

    private record Caller(String caller) {}

    private final Match match;
    private final CountryRules countries;
    private final boolean takesAll;
    private final @Nullable SiteId site;
    private final Set<String> wholeKeys;
    private final List<String> pieces;
    private final Set<String> codes;
    /** Where the senders of those codes are filed. */
    private final Set<String> senders = new HashSet<>();

    Stage(Match match, Sought sought, @Nullable SiteId site, Sql sql) throws SQLException {
        this.match = match;
        this.site = site;
        countries = sought.countries();
        takesAll = match == Match.EXACT && sought.forms().isEmpty();
        wholeKeys = sought.wholeKeys(match);
        pieces = sought.pieces(match);
        Set<AtisCode> meant = sought.codes(match);
        codes = meant.stream().map(AtisCode::digits).collect(Collectors.toSet());
        for (AtisCode code : meant) {
            senders.add(code.digits());
            senders.add(code.asMmsi().digits());
            countries.callSignsOf(code).forEach(callSign -> senders.add(callSign.text()));
        }
        if (!codes.isEmpty()) {
            sql.list(
                            Caller.class,
                            "SELECT DISTINCT caller FROM transmission"
                                    + " WHERE atis[1] = ANY (?) AND cardinality(atis) = 1 AND caller IS NOT NULL",
                            codes)
                    .forEach(found -> senders.add(found.caller));
        }
    }

    Match match() {
        return match;
    }

    Set<String> codes() {
        return codes;
    }

    List<Hit> hitsAfter(Hit last, Sql sql) throws SQLException {
        String limit = " LIMIT " + CHUNK;
        if (takesAll) {
            String stations = "SELECT DISTINCT '' AS key, station AS source FROM vessel_site WHERE station > ?";
            return site != null
                    ? sql.list(Hit.class, stations + " AND site = ? ORDER BY 2" + limit, last.source, site)
                    : sql.list(
                            Hit.class,
                            "(" + stations + " ORDER BY 2" + limit + ") UNION ALL"
                                    + " (SELECT '', id FROM register_entry WHERE id > ? ORDER BY 2" + limit + ")"
                                    + " ORDER BY 2" + limit,
                            last.source,
                            last.source);
        }
        List<String> queries = new ArrayList<>();
        List<Object> parameters = new ArrayList<>();
        // Given (key, source) > (?, ?), PostgreSQL would walk the index from there instead of from the prefix.
        String select =
                "(SELECT key, source FROM search_key WHERE %s AND key >= ? AND (key > ? OR source > ?) ORDER BY 1, 2"
                        + limit + ")";
        Set<String> whole = new HashSet<>(wholeKeys);
        whole.addAll(senders);
        if (!whole.isEmpty()) {
            queries.add(select.formatted("key = ANY (?)"));
            parameters.addAll(List.of(whole, last.key, last.key, last.source));
        }
        // Keys are letters and digits, which mean nothing special to LIKE.
        for (String piece : pieces) {
            queries.add(select.formatted(match == Match.START ? "key LIKE ?" : "key LIKE '_%' || ?"));
            parameters.addAll(List.of(piece + "%", last.key, last.key, last.source));
        }
        return queries.isEmpty()
                ? List.of()
                : sql.list(
                        Hit.class,
                        "SELECT * FROM (" + String.join(" UNION ", queries) + ") hit ORDER BY 1, 2" + limit,
                        parameters.toArray());
    }

    /** The first of this stage's hits that is hers. She is listed there and at no other. */
    Optional<Hit> firstHitOf(KnownVessel vessel, List<Hit> filed) {
        if (takesAll) {
            return vessel.facets().stream()
                    .filter(facet -> site == null || facet.wasHeardAt(site))
                    .map(facet -> new Hit("", facet.source()))
                    .min(Hit.IN_ORDER);
        }
        return filed.stream()
                .filter(hit -> isTyped(hit.key) || (senders.contains(hit.key) && vessel.maySendAny(codes, countries)))
                .min(Hit.IN_ORDER);
    }

    /** Whether it fits the text itself, and not by way of a code. */
    boolean isTyped(String key) {
        return wholeKeys.contains(key)
                || pieces.stream()
                        .anyMatch(piece -> match == Match.START ? key.startsWith(piece) : key.contains(piece));
    }
}
