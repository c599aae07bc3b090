package org.rhinewatch.store.finding;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.db.Database;

/** Tells how a finding came to be as it is: what the evidence changed, and what people decided. */
@Singleton
public class Histories {
    private final Database database;

    Histories(Database database) {
        this.database = database;
    }

    /** @param author null where it was the evidence */
    public record Change(
            Instant time,
            String change,
            String reason,
            @Nullable String author) {}

    private record State(
            Instant time,
            Finding.Kind kind,
            List<SiteId> sites,
            @Nullable AtisCode atis,
            String summary,
            @Nullable String withdrawnReason) {}

    /** Oldest first. */
    public List<Change> of(String findingId) {
        List<State> states = database.list(
                State.class, "SELECT * FROM finding_history WHERE finding_id = ? ORDER BY step", findingId);
        List<Change> changes = new ArrayList<>(database.list(Change.class, """
                SELECT decision.time, replace(status, 'open', 'reopened') AS change, coalesce(note, '') AS reason, author
                FROM finding JOIN decision ON decision.rule = finding.rule AND decision.anchors && finding.anchors
                WHERE finding.id = ? ORDER BY decision.id""", findingId));
        for (int i = 0; i < states.size(); i++) {
            State state = states.get(i);
            changes.add(
                    i == 0 ? new Change(state.time, "raised", state.summary, null) : change(states.get(i - 1), state));
        }
        changes.sort(Comparator.comparing(Change::time));
        return changes;
    }

    private static Change change(State before, State now) {
        if (now.withdrawnReason != null) {
            return new Change(now.time, "withdrawn", now.withdrawnReason, null);
        }
        List<String> reasons = new ArrayList<>();
        String further = now.sites.stream()
                .filter(site -> !before.sites.contains(site))
                .map(SiteId::text)
                .collect(Collectors.joining(", "));
        if (!further.isEmpty()) {
            reasons.add("It was also heard at " + further + ".");
        }
        if (now.atis != null && !now.atis.equals(before.atis)) {
            reasons.add("Its ATIS code was read as " + now.atis + ".");
        }
        if (now.kind != before.kind) {
            reasons.add(now.kind == Finding.Kind.VIOLATION ? "The doubt has gone." : "It is now in doubt.");
        }
        if (reasons.isEmpty() || !now.summary.equals(before.summary)) {
            reasons.add("By the frames and settings now known: " + now.summary);
        }
        return new Change(
                now.time, before.withdrawnReason == null ? "amended" : "raised again", String.join(" ", reasons), null);
    }
}
