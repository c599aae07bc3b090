package org.rhinewatch.store.identity;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Basis;
import org.rhinewatch.core.identity.LinkKind;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.identity.Identity.Identifier;
import org.rhinewatch.store.register.RegisterLine;

/**
 * Values that are certainly one vessel's: a row of the register, or what a station sent in one message.
 *
 * @param source the row's id, or the station
 */
record Facet(
        String source,
        List<Identifier> links,
        Span span,
        @Nullable RegisterLine line,
        @Nullable Station station) {

    static Facet of(RegisterLine line) {
        Instant first = line.validFrom() == null ? null : startOf(line.validFrom());
        Instant last = line.validTo() == null ? null : startOf(line.validTo()).plusSeconds(86_399);
        List<Identifier> links = new ArrayList<>();
        for (LinkKind kind : LinkKind.values()) {
            String value = switch (kind) {
                case MMSI -> line.mmsi();
                case NAME -> line.name();
                case CALLSIGN -> line.callsign();
                case ENI -> line.eni();
                case ATIS -> line.atis();
            };
            if (value != null) {
                links.add(new Identifier(kind, value, Basis.REGISTER, first, last, false));
            }
        }
        return new Facet(line.id(), links, Span.of(first, last), line, null);
    }

    boolean isHeard() {
        return station != null;
    }

    boolean wasHeardAt(SiteId site) {
        return station != null && station.sites().contains(site.text());
    }

    /** It says no more than that the MMSI is on the air. */
    boolean isBareMmsi() {
        return isHeard() && links.size() == 1;
    }

    private static Instant startOf(LocalDate day) {
        return day.atStartOfDay(ZoneOffset.UTC).toInstant();
    }
}
