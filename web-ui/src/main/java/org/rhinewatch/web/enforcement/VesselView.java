package org.rhinewatch.web.enforcement;

import static org.rhinewatch.web.page.Html.buttonLink;
import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.facts;
import static org.rhinewatch.web.page.Html.joined;
import static org.rhinewatch.web.page.Html.section;
import static org.rhinewatch.web.page.Words.sentence;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.Route;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.LinkKind;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.store.cases.Cases;
import org.rhinewatch.store.finding.FindingFilter;
import org.rhinewatch.store.finding.Findings;
import org.rhinewatch.store.finding.Status;
import org.rhinewatch.store.identity.Identity;
import org.rhinewatch.store.page.Selection;
import org.rhinewatch.store.site.SiteList;
import org.rhinewatch.store.traffic.Transmissions;
import org.rhinewatch.store.traffic.Vessels;
import org.rhinewatch.web.access.Needs;
import org.rhinewatch.web.access.Right;
import org.rhinewatch.web.access.Visitor;
import org.rhinewatch.web.export.GeoTrack;
import org.rhinewatch.web.page.Downloads;
import org.rhinewatch.web.page.Fields;
import org.rhinewatch.web.page.Labels;
import org.rhinewatch.web.page.Names;
import org.rhinewatch.web.page.PageView;
import org.rhinewatch.web.page.Query;
import org.rhinewatch.web.shell.Shell;
import org.rhinewatch.web.watch.LogView;
import org.rhinewatch.web.watch.Surroundings;
import org.rhinewatch.web.watch.VesselCards;

/** One vessel: who she is, where she went, what was heard of her, and her case. */
@Route(value = "vessels/:id", layout = Shell.class)
@Needs(Right.TRAFFIC)
public class VesselView extends PageView {
    private final VesselCards cards;
    private final Vessels vessels;
    private final Transmissions transmissions;
    private final Findings findings;
    private final Cases cases;
    private final SiteList sites;
    private final Surroundings surroundings;

    VesselView(
            VesselCards cards,
            Vessels vessels,
            Transmissions transmissions,
            Findings findings,
            Cases cases,
            SiteList sites,
            Surroundings surroundings) {
        this.cards = cards;
        this.vessels = vessels;
        this.transmissions = transmissions;
        this.findings = findings;
        this.cases = cases;
        this.sites = sites;
        this.surroundings = surroundings;
    }

    @Override
    protected List<@Nullable Object> build(Query address) {
        Mmsi mmsi = new Mmsi(id());
        boolean seesCases = Visitor.current().has(Right.CASES);
        Names names = new Names(sites.all());
        Selection period = address.selection();
        List<Identity> identities = cards.identitiesOf(mmsi);
        Optional<Identity> present = cards.presentOf(mmsi, identities);
        List<String> codes = identities.stream()
                .flatMap(identity -> identity.links().stream())
                .filter(link -> link.kind() == LinkKind.ATIS)
                .map(Identity.Identifier::value)
                .toList();
        return parts(
                heading(present.map(Identity::name).orElse(mmsi.digits()), seesCases ? caseLinks(mmsi) : null),
                el(
                        "div.columns",
                        el(
                                "div.stack",
                                particulars(mmsi, present, seesCases),
                                identities.stream().map(identity -> links(identity, identities.size() > 1))),
                        section(t("Track"), filters(new Fields(address).period()), track(mmsi, period, names))),
                el("h2", t("Findings")),
                FindingsView.table(
                                names,
                                period,
                                selection -> findings.list(selection, new FindingFilter(null, null, null, mmsi, null)),
                                false)
                        .show("findings", t("No findings.")),
                el("h2", t("Radio log")),
                LogView.table(names, period, selection -> transmissions.of(mmsi, codes, selection)));
    }

    private List<@Nullable Object> caseLinks(Mmsi mmsi) {
        return parts(
                cases.list(Selection.first(5), null, null, mmsi).items().stream()
                        .map(open -> buttonLink("/cases/" + open.id(), joined(t("Case"), Labels.of(open.status())))),
                buttonLink(Query.address("/exemptions", "mmsi", mmsi), t("Exempt")));
    }

    private Component particulars(Mmsi mmsi, Optional<Identity> present, boolean withOwner) {
        FindingFilter remarks = new FindingFilter(null, Finding.Kind.REMARK, Status.OPEN, mmsi, null);
        return section(
                t("Particulars"),
                cards.particulars(mmsi, present),
                present.filter(any -> withOwner)
                        .map(identity -> facts(t("Owner"), identity.owner(), t("Address"), identity.address()))
                        .orElse(null),
                findings.list(Selection.first(20), remarks).items().stream()
                        .map(remark -> el("p.caution", sentence(remark.message()))));
    }

    private static Component links(Identity identity, boolean named) {
        return section(named ? joined(t("Identities"), identity.name()) : t("Identities"), SearchView.links(identity));
    }

    private List<@Nullable Object> track(Mmsi mmsi, Selection period, Names names) {
        List<Vessels.Point> track = vessels.track(mmsi, period.from(), period.to());
        if (track.isEmpty()) {
            return parts(el("p.empty", t("No dated position of hers was heard in this period.")));
        }
        Component export = Downloads.file(
                "GeoJSON",
                mmsi + ".geojson",
                "application/geo+json",
                out -> out.write(Json.bytes(GeoTrack.of(mmsi, track))));
        return parts(
                surroundings.map(false).track(track).plainSites(names.sites()).send("fit", track),
                el("footer", el("span.exports", el("span", t("Export")), export)));
    }
}
