package org.rhinewatch.web.enforcement;

import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.hint;
import static org.rhinewatch.web.page.Html.section;
import static org.rhinewatch.web.page.Html.with;
import static org.rhinewatch.web.page.Words.sentence;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.Component;
import java.util.List;
import org.rhinewatch.store.finding.Candidate;
import org.rhinewatch.web.page.Formats;
import org.rhinewatch.web.page.Names;

/** The ships that may have sent it, with the reasons. */
final class CandidateList {
    private static final double WEAK_SHARE = 0.1;

    private CandidateList() {}

    static Component of(List<Candidate> candidates) {
        return with(
                section(
                        t("Who was it?"),
                        hint(t("These are candidates, best first. None of them is known to be the sender.")),
                        isWeak(candidates.get(0))
                                ? el("p.caution", t("None stands out. It may have been a craft without AIS."))
                                : null,
                        el(
                                "ol.candidates",
                                candidates.stream().map(each -> entry(each, each.equals(candidates.get(0)))))),
                "id",
                "candidates");
    }

    private static boolean isWeak(Candidate best) {
        return best.share() != null && best.share() < WEAK_SHARE;
    }

    private static Component entry(Candidate candidate, boolean open) {
        Double share = candidate.share();
        Component meter =
                share == null ? null : with(el("meter"), "value", share.toString(), "title", Formats.percent(share));
        Component details = el(
                "details",
                el("summary", Names.vessel(candidate.mmsi(), candidate.name()), meter),
                el("ul.quiet", candidate.reasons().stream().map(reason -> el("li", sentence(reason)))));
        return el("li", with(details, "open", open ? "" : null));
    }
}
