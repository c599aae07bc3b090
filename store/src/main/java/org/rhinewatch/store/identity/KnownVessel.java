package org.rhinewatch.store.identity;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.identity.Basis;
import org.rhinewatch.core.identity.CallSign;
import org.rhinewatch.core.identity.CountryRules;
import org.rhinewatch.core.identity.Eni;
import org.rhinewatch.core.identity.LinkKind;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.identity.Placeholders;
import org.rhinewatch.store.identity.Identity.Identifier;

/** Facets that are taken for one vessel. */
final class KnownVessel {
    private final List<Facet> facets;
    private final Map<LinkKind, Set<String>> telling = new EnumMap<>(LinkKind.class);

    KnownVessel(Facet facet) {
        facets = List.of(facet);
        facet.links().stream()
                .filter(KnownVessel::isTelling)
                .forEach(link -> telling.put(link.kind(), Set.of(link.value())));
    }

    KnownVessel(KnownVessel one, KnownVessel other) {
        facets = new ArrayList<>(one.facets);
        facets.addAll(other.facets);
        for (LinkKind kind : LinkKind.values()) {
            Set<String> both = new HashSet<>(one.values(kind));
            both.addAll(other.values(kind));
            telling.put(kind, both);
        }
    }

    /** Defaults tell nothing, nor does a code that she was heard to send: radios are sold with the old one in them. */
    static boolean isTelling(Identifier link) {
        return switch (link.kind()) {
            case NAME -> !Placeholders.saysNothing(link.value());
            case MMSI -> !new Mmsi(link.value()).isPlaceholder();
            case CALLSIGN -> !new CallSign(link.value()).isPlaceholder() && !Placeholders.saysNothing(link.value());
            case ENI -> !new Eni(link.value()).isPlaceholder();
            case ATIS -> link.basis() == Basis.REGISTER && new AtisCode(link.value()).isValid();
        };
    }

    List<Facet> facets() {
        return facets;
    }

    /** Those that tell her from other ships. */
    Set<String> values(LinkKind kind) {
        return telling.getOrDefault(kind, Set.of());
    }

    Stream<Identifier> links() {
        return facets.stream().flatMap(facet -> facet.links().stream());
    }

    boolean isRegistered() {
        return facets.stream().anyMatch(facet -> !facet.isHeard());
    }

    boolean isBareMmsi() {
        return facets.stream().allMatch(Facet::isBareMmsi);
    }

    boolean isHeard() {
        return facets.stream().anyMatch(Facet::isHeard);
    }

    /** The codes that a link gives under the country rules, on the strength of that link. */
    static Stream<Identifier> codesOf(Identifier link, CountryRules countries) {
        boolean registered = link.basis() == Basis.REGISTER;
        if (link.kind() == LinkKind.CALLSIGN) {
            Basis basis = registered ? Basis.REGISTER_CALL_SIGN : Basis.AIS_CALL_SIGN;
            return countries.codesOf(new CallSign(link.value())).stream()
                    .map(code -> link.alongside(LinkKind.ATIS, code, basis));
        }
        if (link.kind() == LinkKind.MMSI && isTelling(link)) {
            Basis basis =
                    registered ? Basis.REGISTER_MMSI : link.basis() == Basis.DSC ? Basis.DSC_MMSI : Basis.AIS_MMSI;
            return AtisCode.of(new Mmsi(link.value())).stream().map(code -> link.alongside(LinkKind.ATIS, code, basis));
        }
        return Stream.empty();
    }

    boolean maySendAny(Set<String> codes, CountryRules countries) {
        return links().flatMap(link -> link.kind() == LinkKind.ATIS ? Stream.of(link) : codesOf(link, countries))
                .anyMatch(code -> codes.contains(code.value()));
    }
}
