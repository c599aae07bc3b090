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
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.result.Incident;
import org.rhinewatch.core.result.LoggedTransmission;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.rule.RuleBook;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.store.evidence.CaseFiles;
import org.rhinewatch.store.evidence.Spurs;
import org.rhinewatch.store.finding.Candidate;
import org.rhinewatch.store.finding.Decisions;
import org.rhinewatch.store.finding.Findings;
import org.rhinewatch.store.finding.Histories;
import org.rhinewatch.store.finding.Status;
import org.rhinewatch.store.finding.StoredFinding;
import org.rhinewatch.store.rule.RuleBooks;
import org.rhinewatch.store.site.Witnesses;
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
    private static final Duration AROUND = Duration.ofMinutes(7);

    private static final Set<Rule> RESTING_ON_A_WITNESS =
            Set.of(Rule.ATIS_MISSING, Rule.ATIS_INTERVAL, Rule.CHANNEL_70_MISUSE);

    private final Findings findings;
    private final Decisions decisions;
    private final Histories histories;
    private final CaseFiles files;
    private final Transmissions transmissions;
    private final Vessels vessels;
    private final RuleBooks books;
    private final Witnesses witnesses;
    private final Spurs spurs;
    private final Surroundings surroundings;

    FindingView(
            Findings findings,
            Decisions decisions,
            Histories histories,
            CaseFiles files,
            Transmissions transmissions,
            Vessels vessels,
            RuleBooks books,
            Witnesses witnesses,
            Spurs spurs,
            Surroundings surroundings) {
        this.findings = findings;
        this.decisions = decisions;
        this.histories = histories;
        this.files = files;
        this.transmissions = transmissions;
        this.vessels = vessels;
        this.books = books;
        this.witnesses = witnesses;
        this.spurs = spurs;
        this.surroundings = surroundings;
    }

    @Override
    protected List<@Nullable Object> build(Query address) {
        StoredFinding finding =
                findings.find(id()).orElseThrow(() -> new IllegalArgumentException(t("There is no such finding.")));
        Names names = new Names(finding.evidence().sites());
        List<Frame> frames = files.framesOf(finding);
        ProofPanels proof = new ProofPanels(witnesses, names);
        boolean onAWitness = RESTING_ON_A_WITNESS.contains(Rule.named(finding.rule()));
        boolean fixed = finding.detail().equals(Finding.FIXED_TRANSMITTER);
        boolean hasCase = finding.caseId() != null
                && finding.kind() == Finding.Kind.VIOLATION
                && Visitor.current().has(Right.CASES);
        return parts(
                heading(
                        RuleWords.of(finding.rule()).title(),
                        Labels.badgeOf(finding.status()),
                        hasCase ? buttonLink("/cases/" + finding.caseId(), t("Open the case")) : null),
                el(
                        "div.columns",
                        el(
                                "div.stack",
                                account(finding, names),
                                fixed ? shoreMark(finding) : null,
                                spurMark(finding),
                                onAWitness ? proof.end(frames) : null,
                                finding.incident() == null ? null : FindingFacts.calls(finding.incident(), names),
                                finding.candidates().isEmpty() ? null : CandidateList.of(finding.candidates())),
                        el(
                                "div.stack",
                                moment(finding),
                                ReceptionLine.of(frames, names),
                                onAWitness ? proof.standing(finding) : null,
                                history(finding),
                                fixed ? null : shoreMark(finding))));
    }

    private Component account(StoredFinding finding, Names names) {
        return section(
                t("What happened"),
                el("p.lead", sentence(finding.message())),
                el("p", RuleWords.of(finding.rule()).meaning()),
                FindingFacts.particulars(finding, names),
                finding.withdrawnMessage() != null
                        ? el("p.caution", sentence(finding.withdrawnMessage()))
                        : editor(
                                values -> FindingsView.decide(decisions, List.of(finding.id()), values),
                                FindingsView.ruling(finding.status())),
                el("footer", Downloads.of("finding-" + finding.id(), StoredFinding.class, List.of(finding))));
    }

    private Component moment(StoredFinding finding) {
        List<RiverMap.Pin> pins = pins(finding);
        List<Position> shown = Stream.concat(
                        pins.stream().map(RiverMap.Pin::at),
                        finding.evidence().sites().stream().map(Site::position))
                .toList();
        return section(
                t("That moment"),
                surroundings
                        .map(false)
                        .plainSites(finding.evidence().sites())
                        .pins(pins)
                        .send("fit", shown),
                finding.timeGuessed()
                        ? null
                        : el("footer", link(Replay.addressOf(finding.time().plusSeconds(5)), t("Replay"))));
    }

    private List<RiverMap.Pin> pins(StoredFinding finding) {
        List<RiverMap.Pin> pins = new ArrayList<>();
        Mmsi named = finding.mmsi() != null || finding.speaker() == null
                ? finding.mmsi()
                : finding.speaker().mmsi();
        if (named != null) {
            String label =
                    finding.vessel() == null ? named.digits() : finding.vessel().label();
            pin(finding, named, label, "named").ifPresent(pins::add);
        }
        for (int rank = 1;
                rank <= Math.min(CANDIDATES_ON_THE_MAP, finding.candidates().size());
                rank++) {
            Candidate candidate = finding.candidates().get(rank - 1);
            String label = rank + ". "
                    + Objects.toString(candidate.name(), candidate.mmsi().digits());
            pin(finding, candidate.mmsi(), label, rank == 1 ? "named" : "other").ifPresent(pins::add);
        }
        Optional.ofNullable(finding.incident())
                .map(Incident::position)
                .ifPresent(at -> pins.add(new RiverMap.Pin(at, t("Distress"), "distress", null)));
        return pins;
    }

    /** Where her AIS put her nearest in time, before or after. */
    private Optional<RiverMap.Pin> pin(StoredFinding finding, Mmsi vessel, String label, String style) {
        Instant time = finding.time();
        return vessels.track(vessel, time.minus(AROUND), time.plus(AROUND)).stream()
                .filter(point -> !finding.timeGuessed())
                .min(Comparator.comparing(
                        point -> Duration.between(point.time(), time).abs()))
                .map(point ->
                        new RiverMap.Pin(new Position(point.lat(), point.lon()), label, style, "/vessels/" + vessel));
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

    private @Nullable Component spurMark(StoredFinding finding) {
        if (!finding.rule().equals(Rule.STUCK_TRANSMITTER.toString())
                || finding.sites().size() > 1
                || !Visitor.current().has(Right.ADMINISTRATION)
                || finding.status() == Status.WITHDRAWN) {
            return null;
        }
        return section(
                t("Is it always there at this site?"),
                hint(
                        t(
                                "A spur raises no alert and counts as no load. A far stronger carrier on its channel still does.")),
                editor(
                        values -> spurs.mark(finding.id(), values.text("name", ""), finding.id()),
                        Fields.blank().required("name", t("Name")),
                        el("button", t("Mark as a spur"))));
    }
}
