package org.rhinewatch.web.watch;

import static org.rhinewatch.web.page.Html.badge;
import static org.rhinewatch.web.page.Html.buttonLink;
import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.link;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.shared.Registration;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.store.traffic.Fleets;
import org.rhinewatch.web.access.Needs;
import org.rhinewatch.web.access.Right;
import org.rhinewatch.web.live.DistressFeed;
import org.rhinewatch.web.live.LiveFeed;
import org.rhinewatch.web.live.Snapshots;
import org.rhinewatch.web.page.Html;
import org.rhinewatch.web.page.PageView;
import org.rhinewatch.web.page.Query;
import org.rhinewatch.web.shell.Shell;

/** The map, live or replayed, beside the radio log and the findings. */
@Route(value = "", layout = Shell.class)
@Needs(Right.TRAFFIC)
public class WatchView extends PageView {
    private final LiveFeed feed;
    private final DistressFeed distress;
    private final Snapshots snapshots;
    private final Surroundings surroundings;
    private final Fleets fleets;
    private final VesselCards cards;
    private @Nullable Desk liveDesk;

    WatchView(
            LiveFeed feed,
            DistressFeed distress,
            Snapshots snapshots,
            Surroundings surroundings,
            Fleets fleets,
            VesselCards cards) {
        this.feed = feed;
        this.distress = distress;
        this.snapshots = snapshots;
        this.surroundings = surroundings;
        this.fleets = fleets;
        this.cards = cards;
    }

    /** Brings it to the middle of the live map, from whatever page. */
    public static void showIncident(String id) {
        UI ui = UI.getCurrent();
        if (ui.getCurrentView() instanceof WatchView view && view.liveDesk != null) {
            view.liveDesk.goToIncident(id);
        } else {
            ui.navigate("", QueryParameters.of("incident", id));
        }
    }

    @Override
    protected List<@Nullable Object> build(Query address) {
        heading(t("Watch"));
        Optional<Set<Mmsi>> chosen = VesselFilter.of(address).map(fleets::members);
        Desk desk = new Desk(
                surroundings,
                cards,
                mmsi -> chosen.map(members -> members.contains(mmsi)).orElse(true));
        Replay replay = Replay.of(address);
        liveDesk = replay == null ? desk : null;
        if (replay == null) {
            UI ui = UI.getCurrent();
            whileShown(Registration.combine(
                    distress.watch(ui.accessLater(desk::showDistress, () -> {})),
                    feed.watch(ui.accessLater(desk::show, () -> {}))));
            Optional.ofNullable(address.text("incident")).ifPresent(desk::goToIncident);
        } else {
            desk.show(snapshots.at(replay.at()));
        }
        Optional.ofNullable(address.read("vessel", Mmsi::new)).ifPresent(desk::goTo);
        HtmlContainer bar = el(
                "div.timebar",
                replay == null
                        ? List.of(
                                el("span.while-live", badge(Html.Tone.GOOD, t("Live"))),
                                el("span.while-stale", badge(Html.Tone.DANGER, t("No connection"))),
                                buttonLink(Replay.addressOf(Instant.now().minus(Duration.ofMinutes(30))), t("Replay")))
                        : List.of(
                                buttonLink("/", t("Back to live")),
                                replay.slider(time -> desk.show(snapshots.at(time))),
                                filters(replay.period())),
                chosen.map(members -> el(
                                "span",
                                t("Only {} chosen vessels are shown.", members.size()),
                                " ",
                                link("/", t("Show all"))))
                        .orElse(null));
        return parts(el(
                "div.watch",
                el("div.chart", desk.map, desk.card),
                el("div.below", bar, desk.strip),
                el("aside", desk.incidents, desk.findings, desk.log)));
    }
}
