package org.rhinewatch.store.evidence;

import jakarta.inject.Singleton;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.rule.Spur;
import org.rhinewatch.store.finding.Findings;
import org.rhinewatch.store.finding.StoredFinding;
import org.rhinewatch.store.rule.RuleBooks;

/** Marks a site's spur by the alert that it raised. */
@Singleton
public class Spurs {
    private final Findings findings;
    private final CaseFiles files;
    private final RuleBooks books;

    Spurs(Findings findings, CaseFiles files, RuleBooks books) {
        this.findings = findings;
        this.files = files;
        this.books = books;
    }

    public Spur mark(String id, String name, String findingId) {
        StoredFinding alert = findings.find(findingId)
                .filter(finding -> finding.rule().equals(Rule.STUCK_TRANSMITTER.toString()))
                .orElseThrow(() ->
                        new IllegalArgumentException("'" + findingId + "' is not the id of a stuck-transmitter alert"));
        Spur spur = Spur.of(id, name, files.framesOf(alert));
        books.edit(book -> book.with(spur));
        return spur;
    }
}
