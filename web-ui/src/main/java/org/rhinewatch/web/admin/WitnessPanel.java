package org.rhinewatch.web.admin;

import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.joined;
import static org.rhinewatch.web.page.Html.link;
import static org.rhinewatch.web.page.Html.section;
import static org.rhinewatch.web.page.Html.with;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.Component;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.site.Witnesses;
import org.rhinewatch.web.page.Formats;
import org.rhinewatch.web.page.WitnessWords;

/** A site's record as a witness, with the fixed transmitters that it has found. */
@Singleton
class WitnessPanel {
    private final Witnesses witnesses;

    WitnessPanel(Witnesses witnesses) {
        this.witnesses = witnesses;
    }

    Component of(SiteId site) {
        List<Witnesses.FixedTransmitter> fixed = witnesses.fixedTransmitters(site);
        return with(
                section(
                        t("As a witness"),
                        WitnessWords.of(witnesses.recordAt(site, Instant.now()).orElse(null)),
                        fixed.isEmpty() ? null : el("p", el("b", t("Fixed transmitters that nobody has marked"))),
                        fixed.stream()
                                .map(transmitter -> el(
                                        "p",
                                        joined(
                                                t("Channel") + " " + transmitter.channel(),
                                                t("{} times", transmitter.transmissions()),
                                                Formats.moment(transmitter.lastHeard())),
                                        " · ",
                                        link("/findings/" + transmitter.findingId(), t("Mark as a shore station"))))),
                "id",
                "witness");
    }
}
