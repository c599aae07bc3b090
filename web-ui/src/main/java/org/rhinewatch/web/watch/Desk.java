package org.rhinewatch.web.watch;

import static org.rhinewatch.web.page.Html.buttonLink;
import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.section;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.HtmlContainer;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.result.Incident;
import org.rhinewatch.core.result.LoggedTransmission;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.store.finding.StoredFinding;
import org.rhinewatch.store.site.SiteHealth;
import org.rhinewatch.store.traffic.StoredTransmission;
import org.rhinewatch.web.live.Snapshot;
import org.rhinewatch.web.live.Snapshots;
import org.rhinewatch.web.map.RiverMap;
import org.rhinewatch.web.page.Formats;
import org.rhinewatch.web.page.Names;
import org.rhinewatch.web.page.RuleWords;
import org.rhinewatch.web.page.Widget;

/** The watch page's parts, which each snapshot brings up to date. */
final class Desk {
    private static final double STRIP_S = 600;
    private static final Duration PINNED = Duration.ofMinutes(30);
    private static final int LOGGED = 60;

    final RiverMap map;
    final HtmlContainer card = el("div.over-map");
    final Widget strip = new Widget("activity-strip");
    final CardList<StoredFinding> findings = new CardList<>("findings", t("Findings"), t("No findings."));
    final CardList<StoredTransmission> log = new CardList<>(
            "transmissions",
            t("Radio log"),
            t("Nothing heard yet. Transmissions appear here once an agent publishes."));

    private final Surroundings surroundings;
    private final VesselCards cards;
    private final Predicate<Mmsi> wanted;
    private @Nullable Instant shownAt;
    private boolean guiding;

    /** Times are seconds before the snapshot. */
    private record Bar(String channel, double fromS, double toS, boolean named) {}

    private record Activity(String caption, double spanS, List<Bar> bars) {}

    Desk(Surroundings surroundings, VesselCards cards, Predicate<Mmsi> wanted) {
        this.surroundings = surroundings;
        this.cards = cards;
        this.wanted = wanted;
        map = surroundings.map(true);
        map.onVesselPicked(this::open);
    }

    void show(Snapshot snapshot) {
        shownAt = snapshot.time();
        Names names = new Names(snapshot.sites().stream().map(SiteHealth::site).toList());
        Entries entries = new Entries(names, snapshot.time(), this::goTo);
        map.sites(surroundings.sites(snapshot)).pins(pins(snapshot, names)).vessels(snapshot, wanted);
        findings.show(snapshot.findings(), entries::of);
        log.show(snapshot.transmissions().stream().limit(LOGGED).toList(), entries::of);
        strip.send("show", activity(snapshot));
        if (guiding != snapshot.sites().isEmpty()) {
            guiding = !guiding;
            card.removeAll();
            if (guiding) {
                card.add(section(
                        t("Welcome"),
                        el(
                                "p",
                                t(
                                        "No site is declared yet. Add one, download its site file, and start an agent with it.")),
                        buttonLink("/sites", t("Add the first site"))));
            }
        }
    }

    void goTo(Mmsi vessel) {
        open(vessel);
        map.send("showVessel", vessel);
    }

    private void open(Mmsi vessel) {
        card.removeAll();
        card.add(cards.of(vessel, () -> {
            card.removeAll();
            map.track(List.of());
        }));
        map.track(cards.track(vessel, shownAt));
    }

    /** Distress where it is, and recent findings at their vessel or else at the site that heard them. */
    private static List<RiverMap.Pin> pins(Snapshot snapshot, Names names) {
        Map<Position, RiverMap.Pin> pins = new LinkedHashMap<>();
        Stream.concat(
                        snapshot.alarms().stream(),
                        snapshot.findings().stream()
                                .filter(finding ->
                                        finding.until().isAfter(snapshot.time().minus(PINNED))))
                .forEach(finding -> Optional.ofNullable(finding.incident())
                        .map(Incident::position)
                        .or(() -> snapshot.vessels().stream()
                                .filter(vessel -> vessel.mmsi().equals(finding.mmsi()))
                                .findFirst()
                                .map(vessel -> new Position(vessel.lat(), vessel.lon())))
                        .or(() -> names.sites().stream()
                                .filter(site -> finding.sites().contains(site.id()))
                                .findFirst()
                                .map(Site::position))
                        .ifPresent(at -> pins.putIfAbsent(
                                at,
                                new RiverMap.Pin(
                                        at,
                                        RuleWords.of(finding.rule()).title(),
                                        finding.incident() != null ? "distress" : "finding",
                                        "/findings/" + finding.id()))));
        return List.copyOf(pins.values());
    }

    /** A log that is full does not reach back further than its oldest entry, and neither does the strip. */
    private static Activity activity(Snapshot snapshot) {
        List<LoggedTransmission> heard = snapshot.transmissions().stream()
                .map(StoredTransmission::logged)
                .toList();
        Function<Instant, Double> ago =
                time -> Duration.between(time, snapshot.time()).toMillis() / 1000.0;
        double spanS = heard.size() < Snapshots.TRANSMISSIONS
                ? STRIP_S
                : Math.min(
                        STRIP_S,
                        Math.max(10, ago.apply(heard.get(heard.size() - 1).time())));
        return new Activity(
                t("Channels in the last {}", Formats.length(spanS)),
                spanS,
                heard.stream()
                        .filter(sent -> ago.apply(sent.end()) < spanS)
                        .sorted(Comparator.comparing(LoggedTransmission::channel))
                        .map(sent -> new Bar(
                                sent.channel().name(),
                                ago.apply(sent.time()),
                                ago.apply(sent.end()),
                                !sent.atis().isEmpty() || sent.caller() != null))
                        .toList());
    }
}
