package org.rhinewatch.web.enforcement;

import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.facts;
import static org.rhinewatch.web.page.Html.joined;
import static org.rhinewatch.web.page.Html.link;
import static org.rhinewatch.web.page.Html.section;
import static org.rhinewatch.web.page.Words.sentence;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.Component;
import java.util.List;
import org.rhinewatch.core.result.Incident;
import org.rhinewatch.core.river.CentreLine;
import org.rhinewatch.store.finding.StoredFinding;
import org.rhinewatch.web.page.Formats;
import org.rhinewatch.web.page.Labels;
import org.rhinewatch.web.page.Names;
import org.rhinewatch.web.watch.IncidentWords;

/** The particulars of a finding, and the calls of a distress. */
final class FindingFacts {
    private FindingFacts() {}

    static Component particulars(StoredFinding finding, Names names) {
        return facts(
                t("Kind"),
                Labels.of(finding.kind()),
                t("Time"),
                List.of(
                        Formats.time(finding.time(), finding.timeGuessed()),
                        el("div.quiet", Formats.utc(finding.time()))),
                t("Last seen"),
                finding.count() > 1
                        ? List.of(Formats.moment(finding.until()), " · ", t("{} times", finding.count()))
                        : null,
                t("Vessel"),
                finding.mmsi() != null || finding.atis() != null ? Names.subject(finding) : null,
                t("Basis"),
                finding.speaker() == null ? null : Names.basis(finding.speaker()),
                t("Channel"),
                joined(finding.channel(), Formats.frequency(finding.frequencyHz())),
                t("Heard at"),
                names.of(finding.sites()),
                t("Clause"),
                finding.clause(),
                t("Exemption"),
                finding.exemption() == null ? null : link("/exemptions", finding.exemption()),
                t("Settings"),
                finding.evidence().settings().isEmpty()
                        ? null
                        : el(
                                "details",
                                el("summary.quiet", t("Details")),
                                finding.evidence().settings().stream()
                                        .map(setting -> el("div.quiet", setting.name() + " = " + setting.value()))));
    }

    static Component calls(Incident incident, Names names) {
        return section(
                t("DSC calls"),
                facts(
                        t("Nature"),
                        IncidentWords.nature(incident),
                        t("Place"),
                        incident.position() == null
                                ? t("Position unknown")
                                : joined(
                                        incident.position().inMinutes(),
                                        Formats.place(CentreLine.near(incident.position())
                                                .orElse(null))),
                        t("Persons aboard"),
                        incident.personsAboard(),
                        t("On the air"),
                        Labels.of(incident.state())),
                el(
                        "ol.story",
                        incident.calls().stream()
                                .map(call -> el(
                                        "li",
                                        el(
                                                "div.quiet",
                                                joined(
                                                        Formats.moment(call.time()),
                                                        Formats.frequency(call.frequencyHz()),
                                                        names.of(call.sites()))),
                                        sentence(call.sentence())))));
    }
}
