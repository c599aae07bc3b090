package org.rhinewatch.web.enforcement;

import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.hint;
import static org.rhinewatch.web.page.Html.section;
import static org.rhinewatch.web.page.Html.with;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.Component;
import java.util.List;
import org.rhinewatch.store.finding.Candidate;
import org.rhinewatch.web.page.Formats;
import org.rhinewatch.web.page.Names;

/** The ships that may have sent it, with the reasons. */
final class CandidateList {
    private CandidateList() {}

    static Component of(List<Candidate> candidates) {
        return with(
                section(
                        t("Who was it?"),
                        hint(t("These are candidates, best first. None of them is known to be the sender.")),
                        el(
                                "ol.candidates",
                                candidates.stream()
                                        .map(candidate -> el(
                                                "li",
                                                with(
                                                        el(
                                                                "details",
                                                                el(
                                                                        "summary",
                                                                        Names.vessel(
                                                                                candidate.mmsi(), candidate.name()),
                                                                        candidate.share() == null
                                                                                ? null
                                                                                : with(
                                                                                        el("meter"),
                                                                                        "value",
                                                                                        candidate
                                                                                                .share()
                                                                                                .toString(),
                                                                                        "title",
                                                                                        Formats.percent(
                                                                                                candidate.share()))),
                                                                with(
                                                                        el(
                                                                                "ul.quiet",
                                                                                candidate.reasons().stream()
                                                                                        .map(reason ->
                                                                                                el("li", reason))),
                                                                        "lang",
                                                                        "en")),
                                                        "open",
                                                        candidate.equals(candidates.get(0)) ? "" : null))))),
                "id",
                "candidates");
    }
}
