package org.rhinewatch.web.map;

import static org.rhinewatch.web.page.Words.t;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.identity.Speaker;
import org.rhinewatch.core.river.CentreLine;
import org.rhinewatch.core.river.RiverKm;
import org.rhinewatch.core.rule.RuleBook;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.store.site.ChartLayers;
import org.rhinewatch.store.site.Coverages;
import org.rhinewatch.store.traffic.StoredTransmission;
import org.rhinewatch.store.traffic.Vessels;
import org.rhinewatch.web.live.Snapshot;
import org.rhinewatch.web.page.Formats;
import org.rhinewatch.web.page.Labels;
import org.rhinewatch.web.page.Widget;

/** The server's side of {@code river-map.js}. It remembers the browser's vessels and sends only the difference. */
public final class RiverMap extends Widget {
    private static final Duration FRESH = Duration.ofMinutes(6);
    private static final double UNDER_WAY_KN = 0.5;
    private static final List<String> WATERWAYS = List.of("Rhine", "Waal", "Nederrijn", "IJssel");

    /** @param courseDeg null for one that lies still */
    private record Marker(
            Mmsi mmsi,
            String label,
            double lat,
            double lon,
            @Nullable Long courseDeg,
            boolean ship,
            boolean stale,
            @Nullable String speaking) {}

    private record Changes(List<Marker> markers, List<Mmsi> gone) {}

    private record Mark(String waterway, int km, double lat, double lon) {}

    private record Setup(
            List<Mark> marks,
            List<ChartLayers.Layer> layers,
            String label,
            List<String> legend,
            String coverage,
            String zones) {}

    /** @param style a class of the page's, which gives its shape */
    public record Pin(
            Position at,
            String label,
            String style,
            @Nullable String address) {}

    public record SitePin(Site site, String label, String style, List<Coverages.Sector> coverage) {}

    private Map<Mmsi, Marker> markers = Map.of();
    private final Map<String, Object> sent = new HashMap<>();

    /** @param live whether it will show vessels, and so needs a legend */
    public RiverMap(List<ChartLayers.Layer> layers, boolean live) {
        super("river-map");
        List<Mark> marks = WATERWAYS.stream()
                .flatMap(waterway -> IntStream.rangeClosed(34, 210)
                        .map(step -> 5 * step)
                        .boxed()
                        .flatMap(km -> CentreLine.positionAt(new RiverKm(waterway, km))
                                .map(at -> new Mark(Labels.waterway(waterway), km, at.lat(), at.lon()))
                                .stream()))
                .toList();
        send(
                "setUp",
                new Setup(
                        marks,
                        layers,
                        t("Map"),
                        live
                                ? List.of(
                                        t("Site"),
                                        t("Under way"),
                                        t("Lying still"),
                                        t("Old position"),
                                        t("Just spoke"),
                                        t("Finding"))
                                : List.of(),
                        t("Coverage"),
                        t("Zones")));
    }

    public RiverMap sites(List<SitePin> sites) {
        return update("showSites", sites);
    }

    public RiverMap plainSites(List<Site> sites) {
        return sites(sites.stream()
                .map(site -> new SitePin(site, site.name(), "working", List.of()))
                .toList());
    }

    public RiverMap zones(List<RuleBook.DrawnZone> zones) {
        return update("showZones", zones);
    }

    public RiverMap pins(List<Pin> pins) {
        return update("showPins", pins);
    }

    public RiverMap track(List<Vessels.Point> points) {
        return update("showTrack", points);
    }

    public void onVesselPicked(Consumer<Mmsi> listener) {
        getElement()
                .addEventListener(
                        "vessel-picked",
                        event -> listener.accept(new Mmsi(event.getEventData().getString("event.detail"))))
                .addEventData("event.detail");
    }

    public void vessels(Snapshot snapshot, Predicate<Mmsi> wanted) {
        Map<Mmsi, String> speaking = speaking(snapshot);
        Map<Mmsi, Marker> next = snapshot.vessels().stream()
                .filter(vessel -> wanted.test(vessel.mmsi()))
                .collect(Collectors.toMap(
                        Vessels.Vessel::mmsi, vessel -> marker(vessel, snapshot.time(), speaking.get(vessel.mmsi()))));
        Changes changes = new Changes(
                next.values().stream()
                        .filter(marker -> !marker.equals(markers.get(marker.mmsi)))
                        .toList(),
                markers.keySet().stream()
                        .filter(mmsi -> !next.containsKey(mmsi))
                        .toList());
        markers = next;
        if (!changes.markers.isEmpty() || !changes.gone.isEmpty()) {
            send("apply", changes);
        }
    }

    private RiverMap update(String method, Object data) {
        if (!data.equals(sent.put(method, data))) {
            send(method, data);
        }
        return this;
    }

    private static Map<Mmsi, String> speaking(Snapshot snapshot) {
        Map<Mmsi, String> channels = new HashMap<>();
        for (StoredTransmission transmission : snapshot.justHeard()) {
            Stream.concat(
                            transmission.speakers().stream().map(Speaker::mmsi),
                            Stream.of(transmission.logged().caller()))
                    .filter(Objects::nonNull)
                    .forEach(mmsi -> channels.putIfAbsent(
                            mmsi, Formats.channel(transmission.logged().channel())));
        }
        return channels;
    }

    private static Marker marker(Vessels.Vessel vessel, Instant now, @Nullable String speaking) {
        Long course = vessel.courseDeg() != null && Objects.requireNonNullElse(vessel.speedKn(), 0.0) >= UNDER_WAY_KN
                ? Long.valueOf(Math.round(vessel.courseDeg()))
                : null;
        return new Marker(
                vessel.mmsi(),
                Objects.requireNonNullElse(vessel.name(), vessel.mmsi().digits()),
                Math.round(1e5 * vessel.lat()) / 1e5,
                Math.round(1e5 * vessel.lon()) / 1e5,
                course,
                vessel.mmsi().isShip(),
                vessel.timeGuessed() || vessel.time().isBefore(now.minus(FRESH)),
                speaking);
    }
}
