package org.rhinewatch.store.cases;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.finding.Candidate;
import org.rhinewatch.store.finding.Vessel;

/**
 * One task for an officer: the violations of one vessel, one code without a vessel, or one unidentified radio.
 *
 * @param mmsi null unless the findings name her or an officer has identified her
 * @param identifiedBy that officer
 * @param findings those that are not dismissed
 * @param repeats how often they were seen in all
 * @param repeatsSinceWarning in findings that began after it; a lasting one that went on counts once
 * @param reopened it was heard again after it was marked fixed or closed
 * @param candidates those of its latest finding
 */
public record Case(
        String id,
        State status,
        boolean reopened,
        @Nullable Mmsi mmsi,
        @Nullable Vessel vessel,
        @Nullable String identifiedBy,
        @Nullable AtisCode atis,
        Instant time,
        Instant until,
        List<Rule> rules,
        List<SiteId> sites,
        int findings,
        int openFindings,
        long repeats,
        @Nullable String assignee,
        @Nullable Instant warnedAt,
        @Nullable Long repeatsSinceWarning,
        @Nullable Instant fixedAt,
        List<Candidate> candidates) {
    public enum State {
        @JsonProperty("open")
        OPEN,
        @JsonProperty("warned")
        WARNED,
        @JsonProperty("fixed")
        FIXED,
        @JsonProperty("closed")
        CLOSED,
        /** All its findings are. */
        @JsonProperty("dismissed")
        DISMISSED
    }

    /** @param kind status, assignee, note or mmsi */
    public record Entry(Instant time, String author, String kind, String value) {}
}
