package org.rhinewatch.web.watch;

import static java.util.Objects.requireNonNullElse;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.StyleSheet;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.identity.Speaker;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.store.traffic.StoredTransmission;
import org.rhinewatch.store.traffic.Vessels;
import org.rhinewatch.web.live.Snapshot;

/** The server's side of {@code river-map.js}. It remembers what the browser has and sends only the difference. */
@Tag("river-map")
@StyleSheet("context://webjars/leaflet/1.9.4/dist/leaflet.css")
final class RiverMap extends Component {
    private static final Duration FRESH = Duration.ofMinutes(6);

    private record Marker(
            Mmsi mmsi,
            String label,
            double lat,
            double lon,
            boolean ship,
            boolean stale,
            @Nullable String speakingOn) {}

    /** @param sites null where they have not changed */
    private record Changes(@Nullable List<Site> sites, List<Marker> markers, List<Mmsi> gone) {}

    private Map<Mmsi, Marker> markers = Map.of();
    private List<Site> sites = List.of();

    @Override
    protected void onAttach(AttachEvent event) {
        event.getUI().getPage().addJsModule("context://map/river-map.js");
    }

    void onVesselPicked(Consumer<String> mmsiListener) {
        getElement()
                .addEventListener(
                        "vessel-picked",
                        event -> mmsiListener.accept(event.getEventData().getString("event.detail")))
                .addEventData("event.detail");
    }

    void show(Snapshot snapshot) {
        Map<Mmsi, String> speaking = speaking(snapshot);
        Map<Mmsi, Marker> next = snapshot.vessels().stream()
                .collect(Collectors.toMap(
                        Vessels.Vessel::mmsi, vessel -> marker(vessel, snapshot.time(), speaking.get(vessel.mmsi()))));
        Changes changes = new Changes(
                snapshot.sites().equals(sites) ? null : snapshot.sites(),
                next.values().stream()
                        .filter(marker -> !marker.equals(markers.get(marker.mmsi)))
                        .toList(),
                markers.keySet().stream()
                        .filter(mmsi -> !next.containsKey(mmsi))
                        .toList());
        markers = next;
        sites = snapshot.sites();
        if (changes.sites != null || !changes.markers.isEmpty() || !changes.gone.isEmpty()) {
            call("apply", changes);
        }
    }

    void showPlace(Position position) {
        call("showPlace", position);
    }

    private void call(String method, Object argument) {
        getElement()
                .executeJs(
                        "customElements.whenDefined('river-map').then(() => this[$0](JSON.parse($1)))",
                        method,
                        Json.text(argument));
    }

    private static Map<Mmsi, String> speaking(Snapshot snapshot) {
        Map<Mmsi, String> channels = new HashMap<>();
        for (StoredTransmission transmission : snapshot.justHeard()) {
            Stream.concat(
                            transmission.speakers().stream().map(Speaker::mmsi),
                            Stream.of(transmission.logged().caller()))
                    .filter(Objects::nonNull)
                    .forEach(mmsi -> channels.putIfAbsent(
                            mmsi, transmission.logged().channel().name()));
        }
        return channels;
    }

    private static Marker marker(Vessels.Vessel vessel, Instant now, @Nullable String speakingOn) {
        String label = requireNonNullElse(vessel.name(), "MMSI " + vessel.mmsi());
        boolean stale = vessel.timeGuessed() || vessel.time().isBefore(now.minus(FRESH));
        return new Marker(
                vessel.mmsi(), label, vessel.lat(), vessel.lon(), vessel.mmsi().isShip(), stale, speakingOn);
    }
}
