package org.rhinewatch.store.identity;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.identity.Basis;
import org.rhinewatch.core.identity.CallSign;
import org.rhinewatch.core.identity.CountryRules;
import org.rhinewatch.core.identity.LinkKind;
import org.rhinewatch.core.identity.RegisterRow;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.store.register.RegisterEntry;

/**
 * All that is stored about one vessel.
 *
 * @param heardCodes those of her possible codes that a site has heard
 */
record KnownVessel(
        List<Identity.Identifier> aisLinks,
        List<RegisterEntry> entries,
        List<String> heardCodes,
        @Nullable Position position) {
    private static final Comparator<Identity.Identifier> BEST_FIRST = Comparator.comparing(Identity.Identifier::basis)
            .thenComparing(Identity.Identifier::timeGuessed)
            .thenComparing(Identity.Identifier::last, Comparator.nullsFirst(Comparator.reverseOrder()))
            .thenComparing(Identity.Identifier::first, Comparator.nullsLast(Comparator.reverseOrder()))
            .thenComparing(Identity.Identifier::value);

    /** @param sought the search key, which is shown among her codes even where it is an unusual one */
    Identity toIdentity(String sought) {
        List<Identity.Identifier> all = Stream.concat(
                        entries.stream().flatMap(entry -> linksOf(entry.row())), aisLinks.stream())
                .sorted(BEST_FIRST)
                .distinct()
                .toList();
        String callSign = best(all, LinkKind.CALLSIGN);
        CallSign own = callSign == null ? null : new CallSign(callSign);
        List<Identity.Identifier> links = all.stream()
                .filter(link -> link.kind() != LinkKind.ATIS || isWorthShowing(link, own, sought))
                .toList();
        List<String> codes = links.stream()
                .filter(link -> link.kind() == LinkKind.ATIS)
                .filter(link -> !link.basis().isFromMmsi()
                        || !CountryRules.STANDARD.leavesToAnother(own, new AtisCode(link.value())))
                .map(Identity.Identifier::value)
                .distinct()
                .toList();
        return new Identity(
                best(all, LinkKind.MMSI),
                callSign,
                codes,
                best(all, LinkKind.ENI),
                best(all, LinkKind.NAME),
                registered(RegisterEntry::owner),
                registered(RegisterEntry::address),
                position,
                links);
    }

    /** A ship could send up to four codes. Shown are the one that she is expected to, and any that was heard or sought. */
    private boolean isWorthShowing(Identity.Identifier link, @Nullable CallSign own, String sought) {
        if (link.basis() == Basis.REGISTER || link.value().equals(sought) || heardCodes.contains(link.value())) {
            return true;
        }
        if (entries.stream().anyMatch(entry -> entry.row().atis() != null)) {
            return entries.stream()
                    .anyMatch(entry ->
                            new AtisCode(link.value()).equals(entry.row().atis()));
        }
        List<AtisCode> fromCallSign = own == null ? List.of() : CountryRules.STANDARD.codesOf(own);
        // The first four digits are the 9 and the country's usual MID.
        return fromCallSign.isEmpty()
                ? link.basis().isFromMmsi()
                : fromCallSign.contains(new AtisCode(link.value()))
                        && link.value().regionMatches(0, fromCallSign.get(0).digits(), 0, 4);
    }

    private @Nullable String registered(Function<RegisterEntry, @Nullable String> field) {
        return entries.stream().map(field).filter(Objects::nonNull).findFirst().orElse(null);
    }

    private static @Nullable String best(List<Identity.Identifier> links, LinkKind kind) {
        return links.stream()
                .filter(link -> link.kind() == kind)
                .map(Identity.Identifier::value)
                .findFirst()
                .orElse(null);
    }

    private static Stream<Identity.Identifier> linksOf(RegisterRow row) {
        Stream<Identity.Identifier> own = Stream.of(
                        link(row, LinkKind.MMSI, row.mmsi(), Basis.REGISTER),
                        link(row, LinkKind.NAME, row.name(), Basis.REGISTER),
                        link(row, LinkKind.CALLSIGN, row.callsign(), Basis.REGISTER),
                        link(row, LinkKind.ENI, row.eni(), Basis.REGISTER))
                .flatMap(Optional::stream);
        return Stream.concat(
                own,
                row.codes(CountryRules.STANDARD).entrySet().stream()
                        .flatMap(code -> link(row, LinkKind.ATIS, code.getKey(), code.getValue()).stream()));
    }

    private static Optional<Identity.Identifier> link(
            RegisterRow row, LinkKind kind, @Nullable Object value, Basis basis) {
        return Optional.ofNullable(value)
                .map(known -> new Identity.Identifier(
                        kind, known.toString(), basis, startOf(row.validFrom()), startOf(row.validTo()), false));
    }

    private static @Nullable Instant startOf(@Nullable LocalDate day) {
        return day == null ? null : day.atStartOfDay(ZoneOffset.UTC).toInstant();
    }
}
