package org.rhinewatch.store.result;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.result.LoggedTransmission;
import org.rhinewatch.core.result.Verdict;
import org.rhinewatch.store.db.Sql;

/** Transmissions and findings. */
final class VerdictWrites {
    private static final String TRANSMISSIONS =
            "INSERT INTO transmission SELECT * FROM jsonb_populate_recordset(NULL::transmission, ?::jsonb)";

    private static final String FINDINGS = """
            INSERT INTO finding SELECT * FROM jsonb_populate_recordset(NULL::finding, ?::jsonb)
            ON CONFLICT (id) DO UPDATE
            SET (kind, time, sites, atis, detail, summary, clause, evidence, withdrawn_reason, merged_into)
              = (excluded.kind, excluded.time, excluded.sites, excluded.atis, excluded.detail, excluded.summary,
                 excluded.clause, excluded.evidence, NULL, NULL)""";

    // A merged finding stays merged when the one that stands for it is withdrawn.
    private static final String SILENCES = """
            UPDATE finding
            SET withdrawn_reason = silence.reason,
                merged_into = coalesce(silence.merged_into, (SELECT id FROM finding other WHERE id = finding.merged_into))
            FROM jsonb_to_recordset(?::jsonb) silence (finding_id text, reason text, merged_into text)
            WHERE id = silence.finding_id""";

    private record TransmissionRow(String id, @JsonUnwrapped LoggedTransmission transmission) {}

    private VerdictWrites() {}

    static void write(Sql sql, List<Verdict> verdicts, List<Finding> alerts) throws SQLException {
        List<TransmissionRow> transmissions = new ArrayList<>();
        List<Finding> findings = new ArrayList<>(alerts);
        for (Verdict verdict : verdicts) {
            if (verdict.transmission() != null) {
                transmissions.add(new TransmissionRow(verdict.frame().toString(), verdict.transmission()));
            }
            findings.addAll(verdict.findings());
        }
        if (!verdicts.isEmpty()) {
            sql.execute(
                    "DELETE FROM transmission WHERE id = ANY (?)",
                    verdicts.stream().map(Verdict::frame).toList());
        }
        sql.executeBatch(TRANSMISSIONS, transmissions);
        sql.executeBatch(FINDINGS, findings);
        sql.executeBatch(
                SILENCES,
                verdicts.stream()
                        .flatMap(verdict -> verdict.silences().stream())
                        .toList());
    }
}
