package org.rhinewatch.store.identity;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.identity.Basis;
import org.rhinewatch.core.identity.CallSign;
import org.rhinewatch.core.identity.LinkKind;
import org.rhinewatch.core.site.Position;

/**
 * One vessel or station: its present identifiers, and every link with its basis.
 *
 * @param position where AIS last put it
 */
public record Identity(
        @Nullable String mmsi,
        @Nullable String callsign,
        List<String> atis,
        @Nullable String eni,
        @Nullable String name,
        @Nullable String owner,
        @Nullable String address,
        @Nullable Position position,
        List<Identifier> links) {

    /** {@code first} and {@code last} are when AIS sent it, or the days on which the register holds it. */
    public record Identifier(
            LinkKind kind,
            String value,
            Basis basis,
            @Nullable Instant first,
            @Nullable Instant last,
            boolean timeGuessed) {}

    /** The best reason to think that this is the sender of the code. */
    Optional<Basis> basisOf(String code) {
        return links.stream()
                .filter(link -> link.kind == LinkKind.ATIS && link.value.equals(code))
                .map(Identifier::basis)
                .min(Comparator.naturalOrder());
    }

    /** No vessel is known, but the one follows from the other. */
    static Identity derived(CallSign callsign, AtisCode code) {
        return new Identity(
                null,
                callsign.text(),
                List.of(code.digits()),
                null,
                null,
                null,
                null,
                null,
                List.of(
                        new Identifier(LinkKind.CALLSIGN, callsign.text(), Basis.DERIVED, null, null, false),
                        new Identifier(LinkKind.ATIS, code.digits(), Basis.DERIVED, null, null, false)));
    }
}
