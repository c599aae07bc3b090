package org.rhinewatch.store.identity;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Basis;
import org.rhinewatch.core.identity.CallSign;
import org.rhinewatch.core.identity.LinkKind;
import org.rhinewatch.core.identity.Reading;
import org.rhinewatch.core.site.Position;

/**
 * One vessel or station: its present identifiers, and every link with its basis.
 *
 * @param country by ISO 3166
 * @param position where AIS last put it
 * @param remarks what is doubtful about it, a sentence each
 */
public record Identity(
        @Nullable String mmsi,
        @Nullable String callsign,
        List<String> atis,
        @Nullable String eni,
        @Nullable String name,
        @Nullable String country,
        @Nullable String owner,
        @Nullable String address,
        @Nullable Position position,
        Match match,
        List<String> remarks,
        List<Identifier> links) {

    /** {@code first} and {@code last} are when it was heard, or the days on which the register holds it. */
    public record Identifier(
            LinkKind kind,
            String value,
            Basis basis,
            @Nullable Instant first,
            @Nullable Instant last,
            boolean timeGuessed) {
        Span span() {
            return timeGuessed ? Span.ALWAYS : Span.of(first, last);
        }

        /** The same link, from the earlier start to the later end. */
        Identifier spanning(Identifier other) {
            return new Identifier(
                    kind,
                    value,
                    basis,
                    other.span().first() < span().first() ? other.first : first,
                    other.span().last() > span().last() ? other.last : last,
                    timeGuessed);
        }

        /** Another that holds at the same times. */
        Identifier alongside(LinkKind otherKind, Object otherValue, Basis otherBasis) {
            return new Identifier(otherKind, otherValue.toString(), otherBasis, first, last, timeGuessed);
        }
    }

    public Identity withoutOwner() {
        return new Identity(mmsi, callsign, atis, eni, name, country, null, null, position, match, remarks, links);
    }

    /** No vessel is known, but this much follows from a code: with one of its call signs, or else its MMSI. */
    static Identity derived(Reading code, @Nullable CallSign spelt) {
        String mmsi = spelt == null ? Objects.toString(code.mmsi(), null) : null;
        Identifier atis = new Identifier(LinkKind.ATIS, code.value(), Basis.DERIVED, null, null, false);
        List<Identifier> links = new ArrayList<>(List.of(atis));
        if (spelt != null) {
            links.add(0, atis.alongside(LinkKind.CALLSIGN, spelt, Basis.DERIVED));
        } else if (mmsi != null) {
            links.add(0, atis.alongside(LinkKind.MMSI, mmsi, Basis.DERIVED));
        }
        return new Identity(
                mmsi,
                Objects.toString(spelt, null),
                List.of(code.value()),
                null,
                null,
                Objects.toString(code.country(), null),
                null,
                null,
                null,
                Match.DERIVED,
                code.remarks(),
                links);
    }
}
