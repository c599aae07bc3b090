package org.rhinewatch.web.watch;

import static org.rhinewatch.web.page.Html.joined;
import static org.rhinewatch.web.page.Words.t;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.result.Incident;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.call.CurrentIncidents.Current;
import org.rhinewatch.store.finding.StoredFinding;
import org.rhinewatch.store.site.SiteHealth;
import org.rhinewatch.web.live.Snapshot;
import org.rhinewatch.web.map.RiverMap;
import org.rhinewatch.web.page.RuleWords;

/**
 * Places incidents and recent findings on the map: where they say, or at their vessel, or at the site that heard them.
 *
 * @param river null until its first snapshot has come, for which a distress does not wait
 */
record Pins(@Nullable Snapshot river) {
    private static final Duration PINNED = Duration.ofMinutes(30);

    /** @param incidents null in a replay, where distress is pinned like any other finding */
    List<RiverMap.Pin> of(@Nullable List<Current> incidents) {
        Map<Position, RiverMap.Pin> pins = new LinkedHashMap<>();
        for (Current incident : Objects.requireNonNullElse(incidents, List.<Current>of())) {
            String label = joined(
                    t("Distress"),
                    IncidentWords.casualty(incident.incident(), incident.vessel()),
                    incident.incident().position() == null ? t("Position unknown") : null);
            placeOf(incident)
                    .ifPresent(at -> pins.putIfAbsent(
                            at, new RiverMap.Pin(at, label, "distress", "/findings/" + incident.id())));
        }
        for (StoredFinding finding : recentFindings()) {
            Incident incident = finding.incident();
            if (incident == null || incidents == null) {
                place(incident, finding.mmsi(), finding.sites())
                        .ifPresent(at -> pins.putIfAbsent(
                                at,
                                new RiverMap.Pin(
                                        at,
                                        RuleWords.of(finding.rule()).title(),
                                        incident != null ? "distress" : "finding",
                                        "/findings/" + finding.id())));
            }
        }
        return List.copyOf(pins.values());
    }

    Optional<Position> placeOf(Current incident) {
        return place(incident.incident(), incident.incident().casualty(), incident.sites());
    }

    private List<StoredFinding> recentFindings() {
        return Stream.ofNullable(river)
                .flatMap(snapshot -> snapshot.findings().stream()
                        .filter(finding ->
                                finding.until().isAfter(snapshot.time().minus(PINNED))))
                .toList();
    }

    private Optional<Position> place(@Nullable Incident incident, @Nullable Mmsi station, List<SiteId> heardAt) {
        return Optional.ofNullable(incident)
                .map(Incident::position)
                .or(() -> Stream.ofNullable(river)
                        .flatMap(snapshot -> snapshot.vessels().stream())
                        .filter(vessel -> vessel.mmsi().equals(station))
                        .findFirst()
                        .map(vessel -> new Position(vessel.lat(), vessel.lon())))
                .or(() -> Stream.ofNullable(river)
                        .flatMap(snapshot -> snapshot.sites().stream())
                        .map(SiteHealth::site)
                        .filter(site -> heardAt.contains(site.id()))
                        .findFirst()
                        .map(Site::position));
    }
}
