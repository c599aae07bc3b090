package org.rhinewatch.web.watch;

import static org.rhinewatch.web.page.Html.button;
import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.joined;
import static org.rhinewatch.web.page.Html.link;
import static org.rhinewatch.web.page.Html.with;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.Component;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.result.LoggedTransmission;
import org.rhinewatch.store.call.CurrentIncidents;
import org.rhinewatch.store.finding.StoredFinding;
import org.rhinewatch.store.traffic.StoredTransmission;
import org.rhinewatch.web.page.Formats;
import org.rhinewatch.web.page.Labels;
import org.rhinewatch.web.page.Names;
import org.rhinewatch.web.page.RuleWords;
import org.rhinewatch.web.page.Words;

/** Puts transmissions and findings into a few lines each. */
record Entries(Names names, Instant now, Consumer<Mmsi> open) {
    Component of(StoredTransmission transmission) {
        LoggedTransmission logged = transmission.logged();
        Stream<Component> speakers = transmission.speakers().stream().map(speaker -> {
            Mmsi mmsi = speaker.mmsi();
            return el(
                    "span.item",
                    mmsi == null ? Names.of(speaker) : button(Names.words(speaker), () -> open.accept(mmsi)));
        });
        Object headline = !transmission.speakers().isEmpty()
                ? speakers
                : logged.calls().isEmpty()
                        ? joined(Labels.of(logged.content()), t("Sender unknown"))
                        : logged.distress() ? t("DSC distress") : t("DSC call");
        return el(
                logged.distress() ? "li.entry.distress" : "li.entry",
                el(
                        "div.first",
                        el("span.channel", logged.channel()),
                        el("span.headline", headline),
                        when(logged.time(), logged.timeGuessed())),
                el(
                        "div.quiet",
                        joined(
                                Formats.place(transmission.place()),
                                names.of(logged.sites()),
                                Formats.length(logged.time(), logged.end()))),
                Stream.concat(
                                transmission.speakers().stream().map(Names::basis),
                                logged.calls().stream().map(Words::sentence))
                        .map(line -> el("div.quiet", line)));
    }

    Component of(StoredFinding finding) {
        return el(
                finding.incident() != null ? "li.entry.distress" : "li.entry.finding",
                el(
                        "div.first",
                        el(
                                "span.headline",
                                link(
                                        "/findings/" + finding.id(),
                                        RuleWords.of(finding.rule()).title())),
                        when(finding.time(), finding.timeGuessed())),
                el(
                        "div.quiet",
                        el(
                                "span.item",
                                finding.incident() == null
                                        ? Names.subject(finding)
                                        : IncidentWords.casualty(finding.incident(), finding.vessel())),
                        el("span.item", joined(Formats.channel(finding.channel()), names.of(finding.sites())))));
    }

    static Component of(CurrentIncidents.Current current, Runnable show) {
        return el(
                "li.entry.distress",
                el(
                        "div.first",
                        el(
                                "span.headline",
                                link(
                                        "/findings/" + current.id(),
                                        IncidentWords.casualty(current.incident(), current.vessel()))),
                        with(button(t("Show on the map"), show), "class", "slight")),
                el("div.quiet", IncidentWords.particulars(current)));
    }

    private Component when(Instant time, boolean guessed) {
        return guessed || time.isBefore(now.minus(Duration.ofHours(12)))
                ? Formats.time(time, guessed)
                : with(el("time", Formats.clock(time)), "title", Formats.utc(time));
    }
}
