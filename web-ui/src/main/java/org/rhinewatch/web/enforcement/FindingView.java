package org.rhinewatch.web.enforcement;

import static org.rhinewatch.web.page.Html.buttonLink;
import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.hint;
import static org.rhinewatch.web.page.Html.joined;
import static org.rhinewatch.web.page.Html.link;
import static org.rhinewatch.web.page.Html.section;
import static org.rhinewatch.web.page.Words.sentence;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.result.Incident;
import org.rhinewatch.core.result.LoggedTransmission;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.rule.RuleBook;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.store.finding.Candidate;
import org.rhinewatch.store.finding.Decisions;
import org.rhinewatch.store.finding.Findings;
import org.rhinewatch.store.finding.Histories;
import org.rhinewatch.store.finding.Status;
import org.rhinewatch.store.finding.StoredFinding;
import org.rhinewatch.store.frame.Receptions;
import org.rhinewatch.store.rule.RuleBooks;
import org.rhinewatch.store.traffic.Transmissions;
import org.rhinewatch.store.traffic.Vessels;
import org.rhinewatch.web.access.Needs;
import org.rhinewatch.web.access.Right;
import org.rhinewatch.web.access.Visitor;
import org.rhinewatch.web.map.RiverMap;
import org.rhinewatch.web.page.Downloads;
import org.rhinewatch.web.page.Fields;
import org.rhinewatch.web.page.Formats;
import org.rhinewatch.web.page.Labels;
import org.rhinewatch.web.page.Names;
import org.rhinewatch.web.page.PageView;
import org.rhinewatch.web.page.Query;
import org.rhinewatch.web.page.RuleWords;
import org.rhinewatch.web.shell.Shell;
import org.rhinewatch.web.watch.Replay;
import org.rhinewatch.web.watch.Surroundings;

/** What happened, and why we believe it. */
@Route(value = "findings/:id", layout = Shell.class)
@Needs(Right.TRAFFIC)
public class FindingView extends PageView {
    private static final int CANDIDATES_ON_THE_MAP = 5;

    private final Findings findings;
    private final Decisions decisions;
    private final Histories histories;
    private final Receptions receptions;
    private final Transmissions transmissions;
    private final Vessels vessels;
    private final RuleBooks books;
    private final Surroundings surroundings;

    FindingView(
            Findings findings,
            Decisions decisions,
            Histories histories,
            Receptions receptions,
            Transmissions transmissions,
            Vessels vessels,
            RuleBooks books,
            Surroundings surroundings) {
        this.findings = findings;
        this.decisions = decisions;
        this.histories = histories;
        this.receptions = receptions;
        this.transmissions = transmissions;
        this.vessels = vessels;
        this.books = books;
        this.surroundings = surroundings;
    }

    @Override
    protected List<@Nullable Object> build(Query address) {
        StoredFinding finding =
                findings.find(id()).orElseThrow(() -> new IllegalArgumentException(t("There is no such finding.")));
        Names names = new Names(finding.evidence().sites());
        RuleWords rule = RuleWords.of(finding.rule());
        return parts(
                heading(
                        rule.title(),
                        Labels.badgeOf(finding.status()),
                        finding.caseId() == null
                                        || !Visitor.current().has(Right.CASES)
                                        || finding.kind() != Finding.Kind.VIOLATION
                                ? null
                                : buttonLink("/cases/" + finding.caseId(), t("Open the case"))),
                el(
                        "div.columns",
                        el(
                                "div.stack",
                                section(
                                        t("What happened"),
                                        el("p.lead", sentence(finding.summary())),
                                        el("p", rule.meaning()),
                                        FindingFacts.particulars(finding, names),
                                        finding.withdrawnReason() != null
                                                ? el("p.caution", sentence(finding.withdrawnReason()))
                                                : editor(
                                                        values -> FindingsView.decide(
                                                                decisions, List.of(finding.id()), values),
                                                        FindingsView.ruling()),
                                        el(
                                                "footer",
                                                Downloads.of(
                                                        "finding-" + finding.id(),
                                                        StoredFinding.class,
                                                        List.of(finding)))),
                                finding.incident() == null ? null : FindingFacts.calls(finding.incident(), names),
                                finding.candidates().isEmpty() ? null : CandidateList.of(finding.candidates())),
                        el(
                                "div.stack",
                                section(
                                        t("That moment"),
                                        map(finding),
                                        finding.timeGuessed()
                                                ? null
                                                : el(
                                                        "footer",
                                                        link(
                                                                Replay.addressOf(finding.time()
                                                                        .plusSeconds(5)),
                                                                t("Replay")))),
                                ReceptionLine.of(
                                        receptions.of(finding.evidence().frames()), names),
                                history(finding),
                                shoreMark(finding))));
    }

    private Component map(StoredFinding finding) {
        List<Mmsi> ranked = finding.candidates().stream()
                .limit(CANDIDATES_ON_THE_MAP)
                .map(Candidate::mmsi)
                .toList();
        Mmsi named = finding.mmsi() != null || finding.speaker() == null
                ? finding.mmsi()
                : finding.speaker().mmsi();
        List<RiverMap.Pin> pins = new ArrayList<>();
        for (Vessels.Vessel vessel : finding.timeGuessed()
                ? List.<Vessels.Vessel>of()
                : vessels.at(finding.time().plusSeconds(60))) {
            int rank = ranked.indexOf(vessel.mmsi()) + 1;
            if (rank > 0 || vessel.mmsi().equals(named)) {
                pins.add(new RiverMap.Pin(
                        new Position(vessel.lat(), vessel.lon()),
                        (rank > 0 ? rank + ". " : "")
                                + Objects.toString(vessel.name(), vessel.mmsi().digits()),
                        rank > 1 ? "other" : "named",
                        "/vessels/" + vessel.mmsi()));
            }
        }
        Optional.ofNullable(finding.incident())
                .map(Incident::position)
                .ifPresent(at -> pins.add(new RiverMap.Pin(at, t("Distress"), "distress", null)));
        return surroundings
                .map(false)
                .plainSites(finding.evidence().sites())
                .pins(pins)
                .send(
                        "fit",
                        Stream.concat(
                                        pins.stream().map(RiverMap.Pin::at),
                                        finding.evidence().sites().stream().map(Site::position))
                                .toList());
    }

    private Component history(StoredFinding finding) {
        return section(
                t("History"),
                el(
                        "ol.story",
                        histories.of(finding.id()).stream()
                                .map(change -> el(
                                        "li",
                                        el("div.quiet", joined(Formats.moment(change.time()), change.author())),
                                        el(
                                                "b",
                                                switch (change.change()) {
                                                    case "raised", "raised again" -> t("Raised");
                                                    case "amended" -> t("Amended");
                                                    case "reopened" -> t("Open");
                                                    default ->
                                                        Labels.of(Status.valueOf(
                                                                change.change().toUpperCase(Locale.ROOT)));
                                                }),
                                        " ",
                                        change.author() == null ? sentence(change.reason()) : change.reason()))));
    }

    private @Nullable Component shoreMark(StoredFinding finding) {
        if (!finding.rule().equals(Rule.ATIS_MISSING.toString())
                || !Visitor.current().has(Right.CASES)
                || finding.status() == Status.WITHDRAWN) {
            return null;
        }
        return section(
                t("Was it a lock or a traffic centre?"),
                hint(t("Its level and carrier offset at these sites are then recognised.")),
                editor(
                        values -> {
                            LoggedTransmission sent = finding.evidence().frames().stream()
                                    .flatMap(frame -> transmissions.find(frame.toString()).stream())
                                    .findFirst()
                                    .orElseThrow(() -> new IllegalArgumentException(t("There is no such finding.")))
                                    .logged();
                            List<RuleBook.ShoreStation> signatures =
                                    RuleBook.ShoreStation.of(finding.id(), values.text("name", ""), sent);
                            books.edit(book -> book.withShoreStation(signatures));
                        },
                        Fields.blank().required("name", t("Name")),
                        el("button", t("Mark as a shore station"))));
    }
}
