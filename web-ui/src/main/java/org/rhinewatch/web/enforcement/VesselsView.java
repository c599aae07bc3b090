package org.rhinewatch.web.enforcement;

import static org.rhinewatch.web.page.Html.badge;
import static org.rhinewatch.web.page.Html.buttonLink;
import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.router.Route;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Country;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.store.finding.Remark;
import org.rhinewatch.store.traffic.Fleets;
import org.rhinewatch.web.access.Needs;
import org.rhinewatch.web.access.Right;
import org.rhinewatch.web.access.Visitor;
import org.rhinewatch.web.page.Fields;
import org.rhinewatch.web.page.Formats;
import org.rhinewatch.web.page.Html;
import org.rhinewatch.web.page.Labels;
import org.rhinewatch.web.page.Names;
import org.rhinewatch.web.page.PageView;
import org.rhinewatch.web.page.Query;
import org.rhinewatch.web.page.Table;
import org.rhinewatch.web.page.Viewer;
import org.rhinewatch.web.shell.Shell;
import org.rhinewatch.web.watch.VesselFilter;

/** All vessels, heard or registered, and the fleets picked from them. */
@Route(value = "vessels", layout = Shell.class)
@Needs(Right.TRAFFIC)
public class VesselsView extends PageView {
    private final Fleets fleets;

    VesselsView(Fleets fleets) {
        this.fleets = fleets;
    }

    @Override
    protected List<@Nullable Object> build(Query address) {
        Fields fields = new Fields(address);
        Fleets.Filter filter = VesselFilter.read(address);
        boolean seesOwners = Visitor.current().has(Right.CASES);
        Locale language = Viewer.current().language();
        return parts(
                heading(
                        t("Vessels"),
                        buttonLink(
                                Query.address(
                                        "/",
                                        VesselFilter.NAMES.stream()
                                                .flatMap(name -> Stream.of(name, address.text(name)))
                                                .toArray()),
                                t("Show on the map"))),
                filters(
                        fields.choice(
                                "flag",
                                t("Flag"),
                                t("All"),
                                fleets.flags().stream()
                                        .sorted(Comparator.comparing(flag -> flag.name(language)))
                                        .toList(),
                                Country::code,
                                flag -> flag.name(language)),
                        fields.choice(
                                "type",
                                t("Type"),
                                t("All"),
                                List.of(7, 8, 6, 5, 4, 3, 9),
                                decade -> decade,
                                Labels::shipType),
                        fields.choice("fleet", t("Fleet"), t("All"), fleets.names(), name -> name, name -> name),
                        !seesOwners ? null : fields.text("owner", t("Owner")),
                        fields.choice(
                                "heard",
                                t("Last heard"),
                                t("Any time"),
                                List.of(1, 24, 168, 720),
                                hours -> hours,
                                hours -> hours < 48 ? t("Within {} h", hours) : t("Within {} days", hours / 24)),
                        fields.choice(
                                "compliant",
                                t("Violations"),
                                t("All"),
                                List.of(false, true),
                                yes -> yes,
                                yes -> yes ? t("None") : t("Some"))),
                editor(
                        this::pick,
                        new Table<>(
                                        Fleets.Listed.class,
                                        address.selection(),
                                        selection -> fleets.list(selection, filter)
                                                .map(row -> seesOwners ? row : row.withoutOwner()))
                                .picking(Fleets.Listed::mmsi)
                                .column(
                                        t("Name"),
                                        row -> row.mmsi() != null
                                                ? Names.vessel(row.mmsi(), row.name())
                                                : Names.sought(
                                                        Objects.toString(row.callsign(), String.valueOf(row.name())),
                                                        Objects.toString(row.name(), "?")))
                                .column(t("Call sign"), Fleets.Listed::callsign)
                                .column("MMSI", Fleets.Listed::mmsi)
                                .column("ENI", Fleets.Listed::eni)
                                .column(
                                        t("Flag"),
                                        row -> Optional.ofNullable(row.mmsi())
                                                .flatMap(Mmsi::country)
                                                .orElse(null))
                                .column(
                                        t("Type"),
                                        row -> row.shipType() == null ? null : Labels.shipType(row.shipType() / 10))
                                .column(t("Owner"), Fleets.Listed::owner)
                                .column(t("Last heard"), row -> Formats.time(row.lastHeard()))
                                .number(
                                        t("Violations"),
                                        row -> row.violations() == 0
                                                ? null
                                                : badge(Html.Tone.WARNING, Formats.number(row.violations())))
                                .show("vessels", t("No vessel fits. Vessels come from AIS, DSC and the register.")),
                        el(
                                "div.bulk",
                                fields.required("fleet", t("Fleet")),
                                Fields.action("add", t("Add to the fleet")),
                                Fields.action("remove", t("Take out of the fleet")))));
    }

    private void pick(Query values) {
        String fleet = Remark.of("fleet", values.text("fleet"));
        List<Mmsi> picked = values.all("picked").stream().map(Mmsi::new).toList();
        if ("remove".equals(values.text("action"))) {
            fleets.remove(fleet, picked);
        } else {
            fleets.add(fleet, picked);
        }
    }
}
