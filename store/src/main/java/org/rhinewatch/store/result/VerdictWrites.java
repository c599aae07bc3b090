package org.rhinewatch.store.result;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.result.LoggedTransmission;
import org.rhinewatch.core.result.Verdict;
import org.rhinewatch.core.result.Withdrawal;
import org.rhinewatch.store.db.Sql;

/** Transmissions and findings. */
final class VerdictWrites {
    private static final String TRANSMISSIONS =
            "INSERT INTO transmission SELECT * FROM jsonb_populate_recordset(NULL::transmission, ?::jsonb)";

    private static final String FINDINGS = """
            INSERT INTO finding AS old (id, rule, kind, time, until, count, time_guessed, sites, channel, frequency_hz, mmsi, atis,
                                        detail, summary, clause, evidence, incident, anchors, message)
            SELECT id, rule, kind, time, until, count, time_guessed, sites, channel, frequency_hz, mmsi, atis, detail, given.summary,
                   clause, evidence, incident, given.anchors, message
            FROM jsonb_to_recordset(?::jsonb) given (finding jsonb, summary text, anchors text[]),
                 jsonb_populate_record(NULL::finding, given.finding)
            ON CONFLICT (id) DO UPDATE
            SET (kind, time, until, count, time_guessed, sites, channel, frequency_hz, mmsi, atis, detail, summary, clause,
                 evidence, incident, anchors, message, withdrawn_reason, withdrawn_message, merged_into)
              = (excluded.kind, excluded.time, excluded.until, excluded.count, excluded.time_guessed, excluded.sites,
                 excluded.channel, excluded.frequency_hz, excluded.mmsi, excluded.atis, excluded.detail, excluded.summary,
                 excluded.clause, excluded.evidence, excluded.incident, excluded.anchors, excluded.message, NULL, NULL, NULL)""";

    // A merged finding stays merged when the one that stands for it is withdrawn.
    private static final String SILENCES = """
            UPDATE finding
            SET withdrawn_reason = english, withdrawn_message = silence.reason,
                merged_into = coalesce(silence.merged_into, (SELECT id FROM finding other WHERE id = finding.merged_into))
            FROM jsonb_to_recordset(?::jsonb) silence (finding_id text, reason jsonb, english text, merged_into text)
            WHERE id = silence.finding_id""";

    private record FindingRow(Finding finding, String summary, List<String> anchors) {
        /** AIS frames are named by their time alone, which two stations may share. */
        static FindingRow of(Finding finding) {
            String station = finding.mmsi() == null ? "" : finding.mmsi() + ":";
            Stream<String> frames = finding.evidence().frames().stream()
                    .filter(frame -> frame.id() != null || finding.mmsi() != null)
                    .map(frame -> station + frame);
            return new FindingRow(
                    finding,
                    finding.summary(),
                    Stream.concat(Stream.of(finding.id()), frames).toList());
        }
    }

    private record SilenceRow(@JsonUnwrapped Verdict.Silence silence, String english) {
        static SilenceRow of(Verdict.Silence silence) {
            return new SilenceRow(silence, silence.reason().sentenceIn(Locale.ENGLISH));
        }
    }

    private record TransmissionRow(String id, @JsonUnwrapped LoggedTransmission transmission) {}

    private VerdictWrites() {}

    static void writeFindings(Sql sql, List<Finding> findings, List<Withdrawal> withdrawals) throws SQLException {
        sql.executeBatch(FINDINGS, findings.stream().map(FindingRow::of).toList());
        sql.executeBatch(
                SILENCES,
                withdrawals.stream()
                        .map(one -> SilenceRow.of(new Verdict.Silence(one.findingId(), one.reason(), null)))
                        .toList());
    }

    static void write(Sql sql, List<Verdict> verdicts, List<Finding> others, List<Withdrawal> withdrawals)
            throws SQLException {
        List<TransmissionRow> transmissions = new ArrayList<>();
        List<Finding> findings = new ArrayList<>(others);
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
        writeFindings(sql, findings, withdrawals);
        sql.executeBatch(
                SILENCES,
                verdicts.stream()
                        .flatMap(verdict -> verdict.silences().stream())
                        .map(SilenceRow::of)
                        .toList());
    }
}
