package org.rhinewatch.streams.site;

import java.util.List;
import java.util.stream.Stream;
import org.rhinewatch.core.language.Message;
import org.rhinewatch.core.result.WitnessRecord;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.streams.judging.Docket;
import org.rhinewatch.streams.judging.Draft;
import org.rhinewatch.streams.judging.Period;
import org.rhinewatch.streams.judging.Trace;

/** The alert for a site that has lost its standing as a witness. */
final class SiteWitness {
    private SiteWitness() {}

    /** @param hours those of that day */
    static void judge(WitnessRecord record, Period day, List<Tally> hours, Docket docket) {
        boolean contradicted = record.fault() == WitnessRecord.Fault.CONTRADICTED;
        // Only a day that adds to the fault has an alert, though the fault outlasts it.
        List<Trace> evidence = hours.stream()
                .flatMap(hour -> Stream.ofNullable(contradicted ? hour.lastContradicted() : hour.lastAccused()))
                .map(frame -> new Trace(frame, 0, null, null, null))
                .toList();
        if (record.fault() == null || evidence.isEmpty()) {
            docket.silent(Rule.SITE_WITNESS, "its-record-as-witness-is-sound-again");
            return;
        }
        Draft alert = docket.draft(docket.terms(Rule.SITE_WITNESS, evidence), day.name(), evidence);
        if (contradicted) {
            alert.alert(
                    "contradicted",
                    Message.of("site-is-no-witness-it-missed", record.site(), record.contradicted(), record.checked()));
        } else {
            alert.alert(
                    "most-guilty",
                    Message.of(
                            "site-is-no-witness-of-ships",
                            record.site(),
                            record.shipsWithout(),
                            record.shipsWithout() + record.shipsWithAtis()));
        }
    }
}
