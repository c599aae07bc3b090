package org.rhinewatch.web.watch;

import static org.rhinewatch.web.page.Html.joined;
import static org.rhinewatch.web.page.Words.t;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.dsc.Nature;
import org.rhinewatch.core.result.BeaconKind;
import org.rhinewatch.core.result.Incident;
import org.rhinewatch.store.call.CurrentIncidents;
import org.rhinewatch.store.finding.Vessel;
import org.rhinewatch.web.page.Formats;
import org.rhinewatch.web.page.Labels;

/** How the pages name a casualty and its trouble. */
public final class IncidentWords {
    private IncidentWords() {}

    public static String casualty(Incident incident, @Nullable Vessel vessel) {
        String name = vessel != null ? vessel.label() : Objects.toString(incident.casualty(), t("Unknown station"));
        return BeaconKind.of(incident.casualty())
                .map(kind -> nameOf(kind) + " " + name)
                .orElse(name);
    }

    /** A beacon states no nature, but is one. */
    public static String nature(Incident incident) {
        return BeaconKind.of(incident.casualty())
                .filter(kind -> incident.nature() == Nature.UNDESIGNATED || incident.nature() == Nature.EPIRB)
                .map(kind -> t("{} is active", nameOf(kind)))
                .orElse(Labels.of(incident.nature()));
    }

    public static String particulars(CurrentIncidents.Current current) {
        Incident incident = current.incident();
        return joined(
                nature(incident),
                incident.position() == null ? t("Position unknown") : Formats.place(incident.position()),
                Formats.clock(current.time()),
                Labels.of(incident.state()));
    }

    private static String nameOf(BeaconKind kind) {
        return kind == BeaconKind.SART ? "AIS-SART" : kind.name();
    }
}
