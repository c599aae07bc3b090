package org.rhinewatch.store.finding;

import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.store.db.Where;

/** What findings can be narrowed by. Without a kind, violations and alerts are meant. */
public record FindingFilter(
        @Nullable Rule rule,
        Finding.@Nullable Kind kind,
        @Nullable Status status,
        @Nullable Mmsi mmsi,
        @Nullable String caseId) {
    public static final FindingFilter ALL = new FindingFilter(null, null, null, null, null);

    public static FindingFilter ofCase(String id) {
        return new FindingFilter(null, null, null, null, id);
    }

    Where narrow(Where where) {
        where.and("rule = ?", rule)
                .and("status = lower(?)", status)
                .and("vessel_mmsi = ?", mmsi)
                .and("subject = ?", caseId);
        if (kind != null) {
            return where.and("kind = lower(?)", kind);
        }
        return where.and(caseId == null ? "kind IN ('violation', 'alert')" : Findings.IN_A_CASE);
    }
}
