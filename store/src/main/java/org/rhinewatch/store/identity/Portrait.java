package org.rhinewatch.store.identity;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.identity.Basis;
import org.rhinewatch.core.identity.CallSign;
import org.rhinewatch.core.identity.Country;
import org.rhinewatch.core.identity.CountryRules;
import org.rhinewatch.core.identity.LinkKind;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.identity.ShipNames;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.store.identity.Identity.Identifier;
import org.rhinewatch.store.register.RegisterLine;

/** Describes a vessel as she is now, or as she was in a period. */
final class Portrait {
    private static final List<LinkKind> UNIQUE = List.of(LinkKind.MMSI, LinkKind.CALLSIGN, LinkKind.ENI);

    private final KnownVessel vessel;
    private final List<KnownVessel> others;
    private final CountryRules countries;
    private final Span period;
    /** What the register's days are held against: the period, or else this moment or her last. */
    private final Span days;

    private final Comparator<Identifier> bestFirst;
    private final List<Identifier> own;
    private final List<Identifier> derivedCodes;

    /** @param family the vessels with which she may have an identifier in common */
    Portrait(KnownVessel vessel, List<KnownVessel> family, CountryRules countries, Span period, Instant now) {
        this.vessel = vessel;
        this.countries = countries;
        this.period = period;
        others = family.stream().filter(other -> other != vessel).toList();
        long latest = Math.min(now.getEpochSecond(), lastKnownS());
        days = period.equals(Span.ALWAYS) ? new Span(latest, latest) : period;
        bestFirst = Comparator.comparing((Identifier link) -> !holds(link))
                .thenComparing(Identifier::basis)
                .thenComparing(Identifier::timeGuessed)
                .thenComparing(Identifier::last, Comparator.nullsFirst(Comparator.reverseOrder()))
                .thenComparing(Identifier::first, Comparator.nullsLast(Comparator.reverseOrder()))
                .thenComparing(Identifier::value);
        own = eachOnce().stream().sorted(bestFirst).toList();
        derivedCodes = own.stream()
                .flatMap(link -> KnownVessel.codesOf(link, countries))
                .toList();
    }

    private boolean holds(Identifier link) {
        return link.span().overlaps(link.basis().isRegistered() ? days : period);
    }

    /** What was heard in several kinds of message is one link. */
    private List<Identifier> eachOnce() {
        boolean mmsiIsShared = others.stream().anyMatch(other -> shares(other, LinkKind.MMSI))
                && !vessel.facets().stream().filter(Facet::isHeard).allMatch(Facet::isBareMmsi);
        Map<Object, Identifier> links = new LinkedHashMap<>();
        for (Facet facet : vessel.facets()) {
            for (Identifier link : facet.links()) {
                // Its first time may be that of the ship that had it before.
                Instant first = mmsiIsShared && facet.isBareMmsi() ? link.last() : link.first();
                links.merge(
                        facet.isHeard() ? List.of(link.kind(), link.value(), link.basis(), link.timeGuessed()) : link,
                        new Identifier(link.kind(), link.value(), link.basis(), first, link.last(), link.timeGuessed()),
                        Identifier::spanning);
            }
        }
        return List.copyOf(links.values());
    }

    Stream<String> possibleCodes() {
        return derivedCodes.stream().map(Identifier::value);
    }

    boolean isKnownInPeriod() {
        return own.stream().anyMatch(link -> Span.of(link.first(), link.last()).overlaps(period));
    }

    long lastKnownS() {
        return vessel.links()
                .mapToLong(link -> Span.of(link.first(), link.last()).last())
                .max()
                .orElseThrow();
    }

    /** @param notable codes that were sought or heard, which are shown even where she is not expected to send them */
    Identity identity(Match match, Set<String> notable) {
        String callSign = best(LinkKind.CALLSIGN);
        CallSign present = callSign == null ? null : new CallSign(callSign);
        String expected = expectedCode(present);
        List<Identifier> links = Stream.concat(
                        own.stream(),
                        derivedCodes.stream()
                                .filter(code -> code.value().equals(expected) || notable.contains(code.value())))
                .sorted(bestFirst)
                .toList();
        List<String> codes = links.stream()
                .filter(link -> link.kind() == LinkKind.ATIS)
                .filter(link ->
                        !link.basis().isFromMmsi() || !countries.leavesToAnother(present, new AtisCode(link.value())))
                .map(Identifier::value)
                .distinct()
                .toList();
        return new Identity(
                best(LinkKind.MMSI),
                callSign,
                codes,
                best(LinkKind.ENI),
                best(LinkKind.NAME),
                country(present, codes).map(Country::code).orElse(null),
                registered(RegisterLine::owner),
                registered(RegisterLine::address),
                position(),
                match,
                remarks(),
                links);
    }

    /** The register's, or else that of her call sign with the country's usual MID, or else that of her MMSI. */
    private @Nullable String expectedCode(@Nullable CallSign callSign) {
        return own.stream()
                .filter(link -> link.kind() == LinkKind.ATIS && link.basis() == Basis.REGISTER && holds(link))
                .map(Identifier::value)
                .findFirst()
                .or(() -> Optional.ofNullable(callSign)
                        .flatMap(known -> countries.codesOf(known).stream().findFirst())
                        .map(AtisCode::digits))
                .or(() -> Optional.ofNullable(best(LinkKind.MMSI)).map(mmsi -> "9" + mmsi))
                .orElse(null);
    }

    private Optional<Country> country(@Nullable CallSign callSign, List<String> codes) {
        return Optional.ofNullable(best(LinkKind.MMSI))
                .filter(vessel.values(LinkKind.MMSI)::contains)
                .flatMap(mmsi -> new Mmsi(mmsi).country())
                .or(() -> Optional.ofNullable(callSign).flatMap(countries::countryOf))
                .or(() -> codes.stream().findFirst().flatMap(code -> new AtisCode(code).country()));
    }

    private @Nullable String best(LinkKind kind) {
        return own.stream()
                .filter(link -> link.kind() == kind)
                .min(Comparator.comparing(link -> !vessel.values(kind).contains(link.value())))
                .map(Identifier::value)
                .orElse(null);
    }

    /** From the rows that hold, or else her last; an earlier owner never stands in for a later one. */
    private @Nullable String registered(Function<RegisterLine, @Nullable String> field) {
        List<Facet> rows = vessel.facets().stream()
                .filter(facet -> !facet.isHeard())
                .sorted(Comparator.comparing((Facet row) -> !row.span().overlaps(days))
                        .thenComparing(row -> -row.span().first())
                        .thenComparing(Facet::source))
                .toList();
        return rows.stream()
                .filter(row -> row.span().equals(rows.get(0).span()))
                .map(row -> field.apply(Objects.requireNonNull(row.line())))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** That of the MMSI that she was the last to use. */
    private @Nullable Position position() {
        return vessel.facets().stream()
                .filter(facet -> facet.isBareMmsi() && facet.links().get(0).basis() == Basis.AIS)
                .filter(facet -> others.stream().noneMatch(other -> other.isHeard() && isAtOnce(other, LinkKind.MMSI)))
                .max(Comparator.comparing(facet -> facet.span().last()))
                .map(Facet::station)
                .filter(station -> vessel.values(LinkKind.MMSI).contains(station.mmsi()))
                .map(Station::position)
                .orElse(null);
    }

    private List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        for (LinkKind kind : UNIQUE) {
            String value = best(kind);
            if (value != null && !vessel.values(kind).contains(value)) {
                remarks.add(kind.label() + " " + value + " is a default or made up, and identifies nobody.");
            }
            if (others.stream().anyMatch(other -> shares(other, kind))) {
                remarks.add(kind.label()
                        + (others.stream().anyMatch(other -> isAtOnce(other, kind))
                                ? " is also in another record; they could not be taken for one ship."
                                : " was another record's at another time."));
            }
        }
        for (LinkKind kind : List.of(LinkKind.NAME, LinkKind.MMSI, LinkKind.CALLSIGN, LinkKind.ENI)) {
            latest(kind, Basis.REGISTER)
                    .ifPresent(listed -> latest(kind, Basis.AIS)
                            .filter(sent ->
                                    kind == LinkKind.NAME ? !ShipNames.mayBeSame(sent, listed) : !sent.equals(listed))
                            .ifPresent(sent -> remarks.add(kind.label() + " differs: her AIS sends " + sent + ".")));
        }
        return remarks;
    }

    private Optional<String> latest(LinkKind kind, Basis basis) {
        return own.stream()
                .filter(link -> link.kind() == kind && link.basis() == basis && holds(link))
                .map(Identifier::value)
                .findFirst();
    }

    private boolean shares(KnownVessel other, LinkKind kind) {
        return !Collections.disjoint(vessel.values(kind), other.values(kind));
    }

    private boolean isAtOnce(KnownVessel other, LinkKind kind) {
        return shares(other, kind)
                && vessel.facets().stream()
                        .anyMatch(facet -> other.facets().stream()
                                .anyMatch(its -> its.span().overlaps(facet.span())));
    }
}
