package org.rhinewatch.web.shell;

import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.link;
import static org.rhinewatch.web.page.Html.listed;
import static org.rhinewatch.web.page.Html.with;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.DetachEvent;
import com.vaadin.flow.component.HasElement;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.shared.Registration;
import io.quarkus.arc.Unremovable;
import jakarta.enterprise.context.Dependent;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.store.finding.Decisions;
import org.rhinewatch.store.site.SiteHealth;
import org.rhinewatch.store.upkeep.Conversion;
import org.rhinewatch.web.access.Right;
import org.rhinewatch.web.access.Visitor;
import org.rhinewatch.web.live.DistressFeed;
import org.rhinewatch.web.live.LiveFeed;
import org.rhinewatch.web.live.Snapshot;
import org.rhinewatch.web.page.Fields;
import org.rhinewatch.web.page.Form;
import org.rhinewatch.web.page.Formats;
import org.rhinewatch.web.page.Viewer;
import org.rhinewatch.web.page.Widget;
import org.rhinewatch.web.page.Words;

/** The frame around every page. */
@Dependent
@Unremovable
public class Shell extends Div implements RouterLayout, AfterNavigationObserver {
    private final LiveFeed feed;
    private final DistressFeed distress;
    private final HtmlContainer areas = el("nav.areas");
    private final HtmlContainer pages = el("nav.pages");
    private final HtmlContainer main = el("main");
    private final HtmlContainer simulated = el("span.simulated", t("Simulated traffic"));
    private final HtmlContainer lostSites = with(el("p.notice.lost"), "role", "status");
    private final HtmlContainer stale = new Widget("stale-notice");
    private final AlarmBanner alarms;
    private final boolean seesTraffic = Visitor.current().has(Right.TRAFFIC);
    private @Nullable Registration watching;

    Shell(LiveFeed feed, DistressFeed distress, Decisions decisions, Conversion conversion) {
        this.feed = feed;
        this.distress = distress;
        alarms = new AlarmBanner(decisions);
        simulated.setVisible(false);
        stale.setText(t("The connection is lost. What you see is stale."));
        addClassName("shell");
        add(
                el(
                        "header.top",
                        with(link("/", "Rhinewatch"), "class", "brand"),
                        areas,
                        seesTraffic ? search() : el("span.spacer"),
                        menu()),
                el("div.second", pages, simulated, clock()),
                alarms,
                with(stale, "class", "notice", "role", "alert"),
                lostSites);
        long rowsLeft = conversion.rowsLeft();
        if (rowsLeft > 0) {
            add(el(
                    "p.notice",
                    t(
                            "About {} rows of the previous release are still to be converted. Until then, older tracks, slots and load may be missing.",
                            Formats.number(rowsLeft))));
        }
        add(main);
        if (seesTraffic) {
            add(with(el("sound-notice", t("Alarms are silent. Click anywhere to allow the sound.")), "role", "status"));
        }
    }

    private static Component search() {
        return with(
                new Form(
                        values -> UI.getCurrent().navigate("search", values.parameters()),
                        with(
                                el("input"),
                                "id",
                                "search",
                                "type",
                                "search",
                                "name",
                                "q",
                                "maxlength",
                                "100",
                                "autocomplete",
                                "off",
                                "placeholder",
                                t("Name, call sign, ATIS code, MMSI or ENI"),
                                "aria-label",
                                t("Search vessels"))),
                "role",
                "search");
    }

    private static Component clock() {
        return new Widget("two-clocks").send("show", Viewer.current().zone().getId());
    }

    private static Component menu() {
        Viewer viewer = Viewer.current();
        Fields fields = Fields.blank().filled("language", viewer.language().getLanguage());
        return el(
                "details.menu",
                el("summary", viewer.name()),
                el(
                        "div.sheet",
                        el(
                                "viewer-preferences",
                                fields.choice(
                                        "language",
                                        t("Language"),
                                        null,
                                        Words.LANGUAGES,
                                        code -> code,
                                        code -> Locale.forLanguageTag(code)
                                                .getDisplayLanguage(Locale.forLanguageTag(code))),
                                fields.choice(
                                        "theme",
                                        t("Colours"),
                                        t("As the system"),
                                        List.of("light", "dark"),
                                        name -> name,
                                        name -> name.equals("dark") ? t("Dark") : t("Light")),
                                fields.choice(
                                        "times", t("Times"), t("Local"), List.of("UTC"), name -> name, name -> name)),
                        link("/password", t("Change password")),
                        with(el("form", el("button", t("Log out"))), "method", "post", "action", "/logout")));
    }

    @Override
    public void showRouterLayoutContent(HasElement content) {
        main.getElement().appendChild(content.getElement());
    }

    @Override
    public void afterNavigation(AfterNavigationEvent event) {
        String path = event.getLocation().getFirstSegment();
        Area current = Area.of(path);
        areas.removeAll();
        Stream.of(Area.values())
                .filter(area -> !area.offered().isEmpty())
                .forEach(area -> areas.add(tab(area.offered().get(0).path(), area.title(), area == current)));
        pages.removeAll();
        current.offered()
                .forEach(entry ->
                        pages.add(tab(entry.path(), entry.title(), entry.path().equals(path))));
    }

    private static Component tab(String path, String title, boolean current) {
        return with(link("/" + path, title), "aria-current", current ? "page" : null);
    }

    @Override
    protected void onAttach(AttachEvent event) {
        UI ui = event.getUI();
        ui.getPage()
                .executeJs(
                        "document.documentElement.lang = $0",
                        Viewer.current().language().toLanguageTag());
        ui.getReconnectDialogConfiguration().setDialogText(t("Reconnecting"));
        watching = Registration.combine(
                distress.watch(ui.accessLater(this::showDistress, () -> {})),
                feed.watch(ui.accessLater(this::show, () -> {})));
    }

    @Override
    protected void onDetach(DetachEvent event) {
        if (watching != null) {
            watching.remove();
        }
    }

    private void showDistress(DistressFeed.State state) {
        stale.getElement().setAttribute("pulse", Instant.now().toString()).setAttribute("outdated", state.isOutdated());
        alarms.show(seesTraffic ? state.incidents() : List.of());
    }

    private void show(Snapshot snapshot) {
        stale.getElement().setAttribute("heard", snapshot.time().toString());
        simulated.setVisible(
                snapshot.sites().stream().anyMatch(health -> health.site().simulated()));

        List<String> lost = snapshot.sites().stream()
                .filter(health -> health.state(snapshot.time()) == SiteHealth.State.LOST)
                .map(health -> health.site().name())
                .toList();
        String notice = lost.isEmpty() ? "" : t("No word from {}. What is shown for there is stale.", listed(lost));
        if (!notice.equals(lostSites.getText())) {
            lostSites.setText(notice);
        }
    }
}
