package org.rhinewatch.store.finding;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.rule.Rule;

/**
 * Frees a vessel or a code from some rules, or from all if none is named. Both days are included.
 *
 * @param author set by the server
 */
public record Exemption(
        String id,
        @Nullable Mmsi mmsi,
        @Nullable AtisCode atis,
        List<Rule> rules,
        @Nullable LocalDate validFrom,
        LocalDate validTo,
        String reason,
        String author) {
    public Exemption {
        rules = Json.listOrEmpty(rules);
        if (!id.matches("[\\w.-]{1,64}")) {
            throw new IllegalArgumentException("id must be up to 64 letters, digits, dots, hyphens and underscores");
        }
        if (mmsi == null && atis == null) {
            throw new IllegalArgumentException("mmsi or atis must say who is exempt");
        }
        Json.required(validTo, "valid_to");
        if (validFrom != null && validFrom.isAfter(validTo)) {
            throw new IllegalArgumentException("valid_from is after valid_to");
        }
        if (validTo.getYear() > 9999
                || Objects.requireNonNullElse(validFrom, validTo).getYear() < 1) {
            throw new IllegalArgumentException("valid_from and valid_to must be days like 2026-05-31");
        }
        reason = Remark.of("reason", reason);
    }
}
