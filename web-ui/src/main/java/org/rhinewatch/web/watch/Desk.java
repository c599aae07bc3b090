package org.rhinewatch.web.watch;

import static org.rhinewatch.web.page.Html.buttonLink;
import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.section;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.HtmlContainer;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.result.LoggedTransmission;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.store.call.CurrentIncidents;
import org.rhinewatch.store.finding.StoredFinding;
import org.rhinewatch.store.site.SiteHealth;
import org.rhinewatch.store.traffic.StoredTransmission;
import org.rhinewatch.web.live.DistressFeed;
import org.rhinewatch.web.live.Snapshot;
import org.rhinewatch.web.live.Snapshots;
import org.rhinewatch.web.map.RiverMap;
import org.rhinewatch.web.page.Formats;
import org.rhinewatch.web.page.Names;
import org.rhinewatch.web.page.Widget;

/** The watch page's parts, which each snapshot brings up to date. */
final class Desk {
    private static final double STRIP_S = 600;

    private static final int LOGGED = 60;

    final RiverMap map;
    final HtmlContainer card = el("div.over-map");
    final Widget strip = new Widget("activity-strip");
    final CardList<CurrentIncidents.Current> incidents = new CardList<>("current-incidents", t("Distress"), "");
    final CardList<StoredFinding> findings = new CardList<>("findings", t("Findings"), t("No findings."));
    final CardList<StoredTransmission> log = new CardList<>(
            "transmissions",
            t("Radio log"),
            t("Nothing heard yet. Transmissions appear here once an agent publishes."));

    private final Surroundings surroundings;
    private final VesselCards cards;
    private final Predicate<Mmsi> wanted;
    private @Nullable Snapshot shown;
    /** Null in a replay, which has only its findings. */
    private @Nullable List<CurrentIncidents.Current> current;

    private @Nullable String soughtIncident;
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
        shown = snapshot;
        Names names = namesOf(snapshot);
        Entries entries = new Entries(names, snapshot.time(), this::goTo);
        map.sites(surroundings.sites(snapshot)).vessels(snapshot, wanted);
        showPins();
        findings.show(
                snapshot.findings().stream()
                        .filter(finding -> !isCurrent(finding))
                        .toList(),
                entries::of);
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

    void showDistress(DistressFeed.State state) {
        if (!state.incidents().equals(current)) {
            current = state.incidents();
            incidents.show(current, incident -> Entries.of(incident, () -> goToIncident(incident.id())));
            showPins();
        }
    }

    /** As soon as it and its place are known. */
    void goToIncident(String id) {
        soughtIncident = id;
        showPins();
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
        map.track(cards.track(vessel, shown == null ? null : shown.time()));
    }

    private boolean isCurrent(StoredFinding finding) {
        return current != null
                && current.stream().anyMatch(incident -> incident.id().equals(finding.id()));
    }

    private static Names namesOf(Snapshot snapshot) {
        return new Names(snapshot.sites().stream().map(SiteHealth::site).toList());
    }

    private void showPins() {
        Pins pins = new Pins(shown);
        map.pins(pins.of(current));
        for (CurrentIncidents.Current incident :
                Objects.requireNonNullElse(current, List.<CurrentIncidents.Current>of())) {
            Optional<Position> place = incident.id().equals(soughtIncident) ? pins.placeOf(incident) : Optional.empty();
            if (place.isPresent()) {
                soughtIncident = null;
                map.send("showPlace", place.get());
            }
        }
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
