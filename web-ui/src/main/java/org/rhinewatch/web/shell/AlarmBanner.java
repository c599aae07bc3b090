package org.rhinewatch.web.shell;

import static org.rhinewatch.web.page.Html.button;
import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.link;
import static org.rhinewatch.web.page.Html.with;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.HtmlContainer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.rhinewatch.store.access.Audit;
import org.rhinewatch.store.access.Changes;
import org.rhinewatch.store.call.CurrentIncidents.Current;
import org.rhinewatch.store.finding.Decisions;
import org.rhinewatch.web.access.Visitor;
import org.rhinewatch.web.page.Form;
import org.rhinewatch.web.page.Widget;
import org.rhinewatch.web.watch.IncidentWords;
import org.rhinewatch.web.watch.WatchView;

/** Distress, with a sound, until one viewer acknowledges it for all. */
final class AlarmBanner extends Widget {
    private final Decisions decisions;
    private final Map<String, Row> rows = new HashMap<>();
    private final HtmlContainer more = link("/incidents");

    /** It stays while its words change, so that its button does not vanish under the pointer. */
    private record Row(HtmlContainer whole, HtmlContainer casualty, HtmlContainer particulars) {}

    AlarmBanner(Decisions decisions) {
        super("distress-alarm");
        this.decisions = decisions;
        with(this, "role", "alert");
        more.addClassName("more");
        add(more);
    }

    /** @param incidents those that stay must keep their order */
    void show(List<Current> incidents) {
        List<Current> alarms = incidents.stream().filter(Current::alarming).toList();
        Set<String> gone = new HashSet<>(rows.keySet());
        alarms.forEach(alarm -> gone.remove(alarm.id()));
        gone.forEach(id -> remove(Objects.requireNonNull(rows.remove(id)).whole));
        for (int place = 0; place < alarms.size(); place++) {
            Current alarm = alarms.get(place);
            Row row = rows.get(alarm.id());
            if (row == null) {
                row = row(alarm.id());
                rows.put(alarm.id(), row);
                addComponentAtIndex(place, row.whole);
            }
            write(row.casualty, IncidentWords.casualty(alarm.incident(), alarm.vessel()));
            write(row.particulars, IncidentWords.particulars(alarm));
        }
        int unlisted = alarms.isEmpty() ? 0 : alarms.get(0).alarms() - alarms.size();
        write(more, unlisted == 0 ? "" : t("And {} more", unlisted));
    }

    private static void write(HtmlContainer element, String text) {
        if (!text.equals(element.getText())) {
            element.setText(text);
        }
    }

    private Row row(String id) {
        HtmlContainer casualty = el("b");
        HtmlContainer particulars = el("span");
        return new Row(
                el(
                        "div.alarm",
                        el("strong", t("Distress")),
                        el("span.words", casualty, " · ", particulars),
                        with(button(t("Show on the map"), () -> WatchView.showIncident(id)), "class", "slight"),
                        link("/findings/" + id, t("Details")),
                        new Form(any -> acknowledge(id), el("button.acknowledge", t("Acknowledge")))),
                casualty,
                particulars);
    }

    private void acknowledge(String id) {
        Visitor visitor = Visitor.current();
        Changes changes = new Changes();
        if (changes.during(() -> decisions.acknowledge(id, visitor.actor().name()))) {
            visitor.audit()
                    .note(
                            Audit.Kind.CHANGE,
                            visitor.actor(),
                            visitor.address(),
                            "Acknowledged /findings/" + id,
                            null,
                            changes.all());
        }
    }
}
