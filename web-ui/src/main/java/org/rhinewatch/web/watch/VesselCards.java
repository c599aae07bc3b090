package org.rhinewatch.web.watch;

import static org.rhinewatch.web.page.Html.button;
import static org.rhinewatch.web.page.Html.buttonLink;
import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.facts;
import static org.rhinewatch.web.page.Html.joined;
import static org.rhinewatch.web.page.Html.listed;
import static org.rhinewatch.web.page.Html.section;
import static org.rhinewatch.web.page.Html.with;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.Component;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.result.ShipDetails;
import org.rhinewatch.store.identity.Identities;
import org.rhinewatch.store.identity.Identity;
import org.rhinewatch.store.page.Selection;
import org.rhinewatch.store.traffic.Vessels;
import org.rhinewatch.web.page.Formats;
import org.rhinewatch.web.page.Labels;
import org.rhinewatch.web.page.Viewer;

/** What is known of a vessel, in short. */
@Singleton
public class VesselCards {
    private static final Duration TRACK = Duration.ofHours(3);

    private final Identities identities;
    private final Vessels vessels;

    VesselCards(Identities identities, Vessels vessels) {
        this.identities = identities;
        this.vessels = vessels;
    }

    /** The present one first, where several ships have had the MMSI. */
    public List<Identity> identitiesOf(Mmsi mmsi) {
        return identities.search(mmsi.digits(), Selection.first(10)).items().stream()
                .filter(identity -> mmsi.digits().equals(identity.mmsi()))
                .toList();
    }

    /** None while several ships send the MMSI, since what was heard may be any of them. */
    public Optional<Identity> presentOf(Mmsi mmsi, List<Identity> identities) {
        return identities.stream().findFirst().filter(first -> !vessels.isShared(mmsi));
    }

    public Component particulars(Mmsi mmsi, Optional<Identity> known) {
        if (known.isEmpty() && vessels.isShared(mmsi)) {
            return el("div", facts("MMSI", mmsi), el("p.caution", t("Several ships send this MMSI.")));
        }
        Optional<ShipDetails> ship = vessels.details(mmsi);
        return facts(
                "MMSI",
                mmsi,
                t("Call sign"),
                known.map(Identity::callsign).orElse(null),
                "ENI",
                known.map(Identity::eni).orElse(null),
                "ATIS",
                known.map(identity -> listed(identity.atis())).orElse(null),
                t("Flag"),
                mmsi.country()
                        .map(country -> country.name(Viewer.current().language()))
                        .orElse(null),
                t("Type"),
                joined(
                        ship.map(ShipDetails::shipType)
                                .map(type -> Labels.shipType(type / 10))
                                .orElse(null),
                        ship.map(ShipDetails::eriType)
                                .map(type -> "ERI " + type)
                                .orElse(null)),
                t("Size"),
                ship.filter(size -> size.lengthM() != null && size.beamM() != null)
                        .map(size -> Formats.number(size.lengthM(), 1, "× ") + Formats.number(size.beamM(), 1, "m"))
                        .orElse(null),
                t("Draught"),
                ship.map(ShipDetails::draughtM)
                        .map(metres -> Formats.number(metres, 2, "m"))
                        .orElse(null),
                t("Blue cones"),
                ship.map(ShipDetails::blueCones)
                        .map(cones -> cones == 4 ? t("B flag") : cones.toString())
                        .orElse(null),
                t("Destination"),
                ship.map(ShipDetails::destination).orElse(null),
                t("Last position"),
                known.map(Identity::position).map(Formats::place).orElse(null));
    }

    Component of(Mmsi mmsi, Runnable close) {
        Optional<Identity> known = presentOf(mmsi, identitiesOf(mmsi));
        return with(
                section(
                        known.map(Identity::name).orElse(t("Name not known")),
                        particulars(mmsi, known),
                        el(
                                "div.actions",
                                buttonLink("/vessels/" + mmsi, t("Open her page")),
                                button(t("Close"), close))),
                "id",
                "vessel-card");
    }

    List<Vessels.Point> track(Mmsi mmsi, @Nullable Instant until) {
        Instant end = Objects.requireNonNullElseGet(until, Instant::now);
        return vessels.track(mmsi, end.minus(TRACK), end);
    }
}
