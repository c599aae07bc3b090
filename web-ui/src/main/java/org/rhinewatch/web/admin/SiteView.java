package org.rhinewatch.web.admin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.facts;
import static org.rhinewatch.web.page.Html.section;
import static org.rhinewatch.web.page.Html.with;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.Route;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.frame.Heartbeat;
import org.rhinewatch.core.site.Entrance;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.core.site.SiteFileText;
import org.rhinewatch.store.access.Signing;
import org.rhinewatch.store.site.Coverages;
import org.rhinewatch.store.site.SiteHealth;
import org.rhinewatch.store.site.SiteList;
import org.rhinewatch.web.map.RiverMap;
import org.rhinewatch.web.page.Downloads;
import org.rhinewatch.web.page.Fields;
import org.rhinewatch.web.page.Formats;
import org.rhinewatch.web.page.Labels;
import org.rhinewatch.web.page.PageView;
import org.rhinewatch.web.page.Query;
import org.rhinewatch.web.page.Table;
import org.rhinewatch.web.shell.Shell;
import org.rhinewatch.web.watch.Surroundings;

/** One site: its site file, its receivers and its reach. */
@Route(value = "sites/:id", layout = Shell.class)
public class SiteView extends PageView {
    private final SiteList sites;
    private final SiteForm form;
    private final Signing signing;
    private final Coverages coverages;
    private final Surroundings surroundings;
    private final WitnessPanel witness;
    private final Entrance entrance;

    SiteView(
            SiteList sites,
            SiteForm form,
            Signing signing,
            Coverages coverages,
            Surroundings surroundings,
            WitnessPanel witness,
            @ConfigProperty(name = "rhinewatch.entrance") Entrance entrance) {
        this.sites = sites;
        this.form = form;
        this.signing = signing;
        this.coverages = coverages;
        this.surroundings = surroundings;
        this.witness = witness;
        this.entrance = entrance;
    }

    @Override
    protected List<@Nullable Object> build(Query address) {
        SiteHealth health = sites.health(null).stream()
                .filter(each -> each.site().id().text().equals(id()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(t("There is no such site.")));
        Site site = health.site();
        Heartbeat beat = health.heartbeat();
        return parts(
                heading(site.name(), Labels.badgeOf(health.state(Instant.now()))),
                el(
                        "div.columns",
                        el(
                                "div.stack",
                                siteFile(site),
                                section(t("Particulars"), form.of(site)),
                                beat == null ? null : lastHeartbeat(health, beat)),
                        el("div.stack", coverage(site), witness.of(site.id()))),
                el("h2", t("Receivers")),
                receivers(beat == null ? List.of() : beat.receivers()),
                address.text("saved") == null ? null : with(el("p.toast", t("Saved.")), "role", "status"));
    }

    private Component siteFile(Site site) {
        Component download = Downloads.file(
                t("Download the site file"),
                site.id() + ".yaml",
                "application/yaml",
                out -> out.write(
                        SiteFileText.of(signing.issueKey(site.id()), entrance).getBytes(UTF_8)));
        return section(
                t("Site file"),
                el("p", t("It holds the site's key. Add your receivers to it, as its comments show, and run:")),
                el("pre", "rhinewatch agent " + site.id() + ".yaml"),
                with(download, "class", "button primary"),
                editor(
                        any -> signing.revoke(site.id()),
                        Fields.asking(t("Revoke all its site files"), t("Revoke it?"))));
    }

    private static Component lastHeartbeat(SiteHealth health, Heartbeat beat) {
        return section(
                t("Last heartbeat"),
                facts(
                        t("Time"), Formats.time(health.heardAt()),
                        t("Clock"), clock(beat.clock()),
                        t("Frames waiting"), Formats.number(beat.spoolDepth()),
                        t("Frames dropped"), Formats.number(beat.droppedFrames()),
                        t("Samples lost"), Formats.number(beat.lostSamples())));
    }

    private Component coverage(Site site) {
        List<Coverages.Sector> sectors = coverages.of(site.id(), null, null);
        RiverMap map =
                surroundings.map(false).sites(List.of(new RiverMap.SitePin(site, site.name(), "working", sectors)));
        return section(
                t("Coverage"),
                with(map, "data-picks", "point"),
                el(
                        "footer",
                        el("span.quiet", t("The circle is declared; the sectors are learnt from AIS.")),
                        Downloads.of("coverage", Coverages.Sector.class, sectors)));
    }

    private static String clock(Heartbeat.@Nullable Clock clock) {
        return switch (Objects.requireNonNullElse(clock, Heartbeat.Clock.UNKNOWN)) {
            case DECLARED -> t("As declared");
            case SYNCHRONISED -> t("Synchronised");
            case UNSYNCHRONISED -> t("Not synchronised");
            case UNKNOWN -> t("Unknown");
        };
    }

    private static Component receivers(List<Heartbeat.Input> receivers) {
        Function<Heartbeat.Input, Optional<Heartbeat.Hearing>> first =
                row -> row.hearing().stream().findFirst();
        return Table.of(Heartbeat.Input.class, receivers)
                .column(t("Name"), Heartbeat.Input::name)
                .column(
                        t("Status"),
                        row -> Arrays.asList(
                                Labels.badgeOf(
                                        row.status() == Heartbeat.Status.DOWN
                                                ? SiteHealth.State.IMPAIRED
                                                : row.status() == Heartbeat.Status.FINISHED
                                                        ? SiteHealth.State.IDLE
                                                        : SiteHealth.State.WORKING),
                                el("div.quiet", row.problem())))
                .number(
                        t("Noise"),
                        row -> Formats.number(
                                first.apply(row)
                                        .map(Heartbeat.Hearing::noiseDbfs)
                                        .orElse(null),
                                1,
                                "dBFS"))
                .number(
                        t("Tuner error"),
                        row -> Formats.number(
                                first.apply(row)
                                        .map(Heartbeat.Hearing::tunerErrorHz)
                                        .orElse(null),
                                0,
                                "Hz"))
                .number(
                        t("Clock"),
                        row -> row.timeUncertaintyMs() == null
                                ? null
                                : "± " + Formats.number(row.timeUncertaintyMs(), 0, "ms"))
                .number(t("Messages"), row -> Formats.number(row.messages()))
                .number(t("Outages"), Heartbeat.Input::outages)
                .show("receivers", t("Receivers appear here once the site's agent runs."));
    }
}
