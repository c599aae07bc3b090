package org.rhinewatch.store.evidence;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.frame.FrameRef;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.store.cases.Case;
import org.rhinewatch.store.finding.Status;
import org.rhinewatch.store.finding.StoredFinding;

/**
 * A case with what its documents are made of.
 *
 * @param findings oldest first, dismissed and withdrawn ones too
 * @param sender null unless one vessel is known to have sent the latest finding that stands
 * @param position where her AIS put her then
 */
public record CaseFile(
        Case summary,
        List<StoredFinding> findings,
        @Nullable Sender sender,
        @Nullable Position position) {

    /** A frame as its site signed it, or null where it is no longer stored. */
    public record Exhibit(FrameRef ref, @Nullable String json) {}

    public static boolean stands(StoredFinding finding) {
        return finding.status() == Status.OPEN || finding.status() == Status.CONFIRMED;
    }

    /** What a report is about: the findings that stand and, where the sender is known, are hers. */
    public List<StoredFinding> charges() {
        return sender != null
                ? sender.findings()
                : findings.stream().filter(CaseFile::stands).toList();
    }

    /** As they were declared when they heard these. */
    public static List<Site> sitesOf(List<StoredFinding> findings) {
        return findings.stream()
                .flatMap(finding -> finding.evidence().sites().stream())
                .distinct()
                .toList();
    }
}
