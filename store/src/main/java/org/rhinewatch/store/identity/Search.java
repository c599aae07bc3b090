package org.rhinewatch.store.identity;

import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.identity.Basis;
import org.rhinewatch.core.identity.CallSign;
import org.rhinewatch.core.identity.LinkKind;
import org.rhinewatch.core.identity.Reading;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.db.Sql;
import org.rhinewatch.store.identity.Stage.Hit;
import org.rhinewatch.store.page.Selection;

/** Turns the hits of one search into identities, best first. */
final class Search {
    private static final Comparator<Found> BEST_FIRST = Comparator.comparing(Found::key)
            .thenComparing(Found::byTheWay)
            .thenComparing(Found::lapsed)
            .thenComparing(Found::basis)
            .thenComparing(found -> -found.lastKnownS)
            .thenComparing(Found::source);

    private final Sought sought;
    private final Sql sql;
    private final @Nullable SiteId site;
    private final Span period;
    private final Instant now = Instant.now();
    private final NavigableMap<Match, Stage> stages = new TreeMap<>();

    /**
     * @param byTheWay whether what was sought is not what she goes by: an old name, a code that she leaves to another
     * @param basis of her claim to the code that was sought
     */
    private record Found(
            Identity identity,
            String key,
            boolean byTheWay,
            boolean lapsed,
            Basis basis,
            long lastKnownS,
            String source) {}

    private record Listed(Hit hit, boolean heard, Portrait portrait) {}

    private record HeardCode(String code) {}

    Search(Sought sought, Selection selection, Sql sql) {
        this.sought = sought;
        this.sql = sql;
        site = selection.site();
        Instant to = selection.to();
        period = Span.of(selection.from(), to == null ? null : to.minusNanos(1));
    }

    Stage stage(Match match) throws SQLException {
        for (Match upTo : EnumSet.range(Match.EXACT, match)) {
            if (!stages.containsKey(upTo)) {
                stages.put(upTo, new Stage(upTo, sought, site, sql));
            }
        }
        return Objects.requireNonNull(stages.get(match));
    }

    /** The vessels whose first hit is among these. */
    List<Identity> identitiesOf(Stage stage, List<Hit> hits, boolean isFirstChunk) throws SQLException {
        List<Listed> listed = listedAt(stage, Set.copyOf(hits));
        Set<String> notable = heard(
                listed.stream().flatMap(one -> one.portrait.possibleCodes()).toList());
        if (sought.callSign().isEmpty()) {
            notable.addAll(stage.codes());
        }
        List<Found> found = new ArrayList<>();
        listed.forEach(one -> found.add(rank(stage, one, one.portrait.identity(stage.match(), notable))));
        if (isFirstChunk && stage.match() == Match.EXACT) {
            explanations(found)
                    .forEach(derived -> found.add(new Found(derived, "", false, false, Basis.DERIVED, 0, "")));
        }
        return found.stream().sorted(BEST_FIRST).map(Found::identity).toList();
    }

    private List<Listed> listedAt(Stage stage, Set<Hit> hits) throws SQLException {
        List<Listed> listed = new ArrayList<>();
        Collection<Stage> earlier = stages.headMap(stage.match()).values();
        for (List<Facet> facets : Neighbours.of(hits.stream().map(Hit::source).toList(), sql, sought.countries())) {
            List<KnownVessel> family = Grouping.of(facets, sought.countries());
            for (KnownVessel vessel : family) {
                List<Hit> filed = filed(vessel);
                stage.firstHitOf(vessel, filed)
                        .filter(hit -> hits.contains(hit) && isAtSite(vessel))
                        .filter(hit -> earlier.stream()
                                .allMatch(before ->
                                        before.firstHitOf(vessel, filed).isEmpty()))
                        .map(hit -> new Listed(
                                hit, vessel.isHeard(), new Portrait(vessel, family, sought.countries(), period, now)))
                        .filter(one -> one.portrait.isKnownInPeriod())
                        .ifPresent(listed::add);
            }
        }
        return listed;
    }

    /** As the table search_key has her. */
    private static List<Hit> filed(KnownVessel vessel) {
        return vessel.facets().stream()
                .flatMap(facet -> facet.links().stream()
                        .filter(link -> link.kind() != LinkKind.ATIS || !facet.isHeard())
                        .flatMap(link -> SearchKeys.of(link.kind(), link.value()).stream())
                        .map(key -> new Hit(key, facet.source())))
                .toList();
    }

    private boolean isAtSite(KnownVessel vessel) {
        return site == null || vessel.facets().stream().anyMatch(facet -> facet.wasHeardAt(site));
    }

    private Found rank(Stage stage, Listed listed, Identity identity) {
        Optional<String> code = sought.code().map(AtisCode::digits);
        boolean goesByIt = code.isPresent()
                ? identity.atis().stream().anyMatch(stage.codes()::contains)
                : Stream.concat(
                                Stream.of(identity.mmsi(), identity.callsign(), identity.eni())
                                        .filter(Objects::nonNull),
                                Stream.ofNullable(identity.name())
                                        .flatMap(name -> SearchKeys.of(LinkKind.NAME, name).stream()))
                        .anyMatch(stage::isTyped);
        Basis basis = identity.links().stream()
                .filter(link -> code.isPresent() && stage.codes().contains(link.value()))
                .map(Identity.Identifier::basis)
                .findFirst()
                .orElse(Basis.REGISTER);
        boolean inKeyOrder = stage.match() == Match.START || stage.match() == Match.PART;
        return new Found(
                identity,
                inKeyOrder ? listed.hit.key() : "",
                !goesByIt,
                !listed.heard && listed.portrait.lastKnownS() < now.getEpochSecond(),
                basis,
                listed.portrait.lastKnownS(),
                listed.hit.source());
    }

    /** What a code says by itself, unless a vessel with a better claim than her MMSI is known. */
    private List<Identity> explanations(List<Found> known) throws SQLException {
        Optional<AtisCode> code = sought.code();
        if (code.isPresent()) {
            Reading reading = Reading.of(code.get(), sought.countries());
            if (reading.callSigns().isEmpty()) {
                return known.isEmpty() ? List.of(Identity.derived(reading, null)) : List.of();
            }
            return known.stream().anyMatch(found -> !found.basis.isFromMmsi())
                    ? List.of()
                    : reading.callSigns().stream()
                            .map(callSign -> Identity.derived(reading, callSign))
                            .toList();
        }
        CallSign callSign = sought.callSign().orElse(null);
        return callSign == null || !known.isEmpty()
                ? List.of()
                : heard(List.copyOf(stage(Match.EXACT).codes())).stream()
                        .sorted()
                        .map(heard -> Identity.derived(Reading.of(new AtisCode(heard), sought.countries()), callSign))
                        .toList();
    }

    private Set<String> heard(List<String> codes) throws SQLException {
        Set<String> heard = new HashSet<>();
        if (!codes.isEmpty()) {
            sql.list(
                            HeardCode.class,
                            "SELECT code FROM unnest(?::text[]) code WHERE EXISTS"
                                    + " (SELECT FROM attribution WHERE attribution.code = code.code)",
                            codes)
                    .forEach(found -> heard.add(found.code));
        }
        return heard;
    }
}
