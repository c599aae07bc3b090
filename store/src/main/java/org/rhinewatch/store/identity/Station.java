package org.rhinewatch.store.identity;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Basis;
import org.rhinewatch.core.identity.LinkKind;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.store.identity.Identity.Identifier;

/**
 * All that was heard under one MMSI, which over the years, or by mistake, may be several ships.
 *
 * @param id the MMSI; where that is a default, followed by her call sign or name
 */
record Station(
        String id,
        List<Sent> sent,
        List<String> sites,
        @Nullable Position position) {

    /** @param sentWith the call sign in the same message as a name, or empty */
    record Sent(
            LinkKind kind,
            String value,
            Basis basis,
            boolean timeGuessed,
            String sentWith,
            Instant first,
            Instant last) {}

    String mmsi() {
        int slash = id.indexOf('/');
        return slash < 0 ? id : id.substring(0, slash);
    }

    List<Facet> facets() {
        List<Facet> facets = new ArrayList<>();
        for (Sent one : sent) {
            Identifier link = new Identifier(one.kind, one.value, one.basis, one.first, one.last, one.timeGuessed);
            if (one.kind == LinkKind.MMSI) {
                // Only of its last time is it sure that the MMSI was this ship's.
                facets.add(new Facet(
                        id, List.of(link), one.timeGuessed ? Span.ALWAYS : Span.of(one.last, one.last), null, this));
            } else if (one.kind != LinkKind.CALLSIGN
                    || sent.stream().noneMatch(name -> name.sentWith.equals(one.value))) {
                List<Identifier> links =
                        new ArrayList<>(List.of(link, link.alongside(LinkKind.MMSI, mmsi(), one.basis)));
                if (!one.sentWith.isEmpty()) {
                    links.add(link.alongside(LinkKind.CALLSIGN, one.sentWith, one.basis));
                }
                facets.add(new Facet(id, links, link.span(), null, this));
            }
        }
        return facets;
    }
}
