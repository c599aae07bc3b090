package org.rhinewatch.web.shell;

import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.joined;
import static org.rhinewatch.web.page.Html.link;
import static org.rhinewatch.web.page.Html.with;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.Component;
import java.util.List;
import java.util.Objects;
import org.rhinewatch.core.result.Incident;
import org.rhinewatch.store.access.Audit;
import org.rhinewatch.store.finding.Decisions;
import org.rhinewatch.store.finding.Status;
import org.rhinewatch.store.finding.StoredFinding;
import org.rhinewatch.web.access.Visitor;
import org.rhinewatch.web.page.Form;
import org.rhinewatch.web.page.Formats;
import org.rhinewatch.web.page.Labels;
import org.rhinewatch.web.page.Viewer;
import org.rhinewatch.web.page.Widget;

/** Distress, with a sound, until one viewer acknowledges it for all. */
final class AlarmBanner extends Widget {
    private final Decisions decisions;
    private List<StoredFinding> shown = List.of();

    AlarmBanner(Decisions decisions) {
        super("distress-alarm");
        this.decisions = decisions;
        with(this, "role", "alert", "data-muted", t("Click anywhere to allow the sound."));
    }

    void show(List<StoredFinding> alarms) {
        if (!alarms.equals(shown)) {
            shown = alarms;
            removeAll();
            alarms.forEach(alarm -> add(line(alarm)));
        }
    }

    private Component line(StoredFinding alarm) {
        Incident incident = Objects.requireNonNull(alarm.incident());
        String casualty =
                alarm.vessel() != null ? alarm.vessel().label() : Objects.toString(alarm.mmsi(), t("Unknown station"));
        return el(
                "div.alarm",
                el("strong", t("Distress")),
                el(
                        "span",
                        el("b", casualty),
                        " · ",
                        joined(
                                Labels.of(incident.nature()),
                                incident.position() == null
                                        ? t("Position unknown")
                                        : Formats.place(incident.position()),
                                Formats.clock(alarm.time()),
                                Labels.of(incident.state()))),
                link("/findings/" + alarm.id(), t("Details")),
                new Form(
                        any -> {
                            decisions.decide(
                                    List.of(alarm.id()),
                                    Status.CONFIRMED,
                                    null,
                                    Viewer.current().name());
                            Visitor.current().note(Audit.Kind.CHANGE, "Acknowledged /findings/" + alarm.id());
                            show(shown.stream()
                                    .filter(other -> !other.id().equals(alarm.id()))
                                    .toList());
                        },
                        el("button", t("Acknowledge"))));
    }
}
