package org.rhinewatch.web.watch;

import static org.rhinewatch.web.page.Html.badge;
import static org.rhinewatch.web.page.Html.buttonLink;
import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.link;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.Route;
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
    private final Snapshots snapshots;
    private final Surroundings surroundings;
    private final Fleets fleets;
    private final VesselCards cards;

    WatchView(LiveFeed feed, Snapshots snapshots, Surroundings surroundings, Fleets fleets, VesselCards cards) {
        this.feed = feed;
        this.snapshots = snapshots;
        this.surroundings = surroundings;
        this.fleets = fleets;
        this.cards = cards;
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
        if (replay == null) {
            whileShown(feed.watch(UI.getCurrent().accessLater(desk::show, () -> {})));
        } else {
            desk.show(snapshots.at(replay.at()));
        }
        Optional.ofNullable(address.read("vessel", Mmsi::new)).ifPresent(desk::goTo);
        HtmlContainer bar = el(
                "div.timebar",
                replay == null
                        ? List.of(
                                badge(Html.Tone.GOOD, t("Live")),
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
                el("aside", desk.findings, desk.log)));
    }
}
