package org.rhinewatch.store.cases;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.store.finding.Remark;

/** What an officer changes in a case. An absent field stays as it is; an empty assignee or MMSI takes the last one back. */
public record CaseChange(
        Case.@Nullable State status,
        @Nullable String assignee,
        @Nullable String note,
        @Nullable String mmsi) {
    public CaseChange {
        if (status == null && assignee == null && note == null && mmsi == null) {
            throw new IllegalArgumentException("give a status, assignee, note or mmsi");
        }
        if (status == Case.State.DISMISSED) {
            throw new IllegalArgumentException(
                    "a case is dismissed by dismissing its findings; status must be open, warned, fixed or closed");
        }
        note = note == null ? null : Remark.of("note", note);
        assignee = assignee == null ? null : assignee.isBlank() ? "" : Remark.of("assignee", assignee);
        mmsi = mmsi == null || mmsi.isEmpty() ? mmsi : new Mmsi(mmsi).digits();
    }

    public static CaseChange of(
            Optional<Case.State> status, @Nullable String assignee, @Nullable String note, @Nullable String mmsi) {
        return new CaseChange(status.orElse(null), assignee, note, mmsi);
    }
}
