package org.rhinewatch.web.analysis;

import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.hint;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.router.Route;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.longrange.Footprint;
import org.rhinewatch.core.longrange.PacketForm;
import org.rhinewatch.core.longrange.Planner;
import org.rhinewatch.core.longrange.ReportTables;
import org.rhinewatch.core.rule.Setting;
import org.rhinewatch.store.site.SiteList;
import org.rhinewatch.store.statistics.LongRangeUse;
import org.rhinewatch.web.access.Needs;
import org.rhinewatch.web.access.Right;
import org.rhinewatch.web.page.Fields;
import org.rhinewatch.web.page.Formats;
import org.rhinewatch.web.page.Names;
import org.rhinewatch.web.page.PageView;
import org.rhinewatch.web.page.Query;
import org.rhinewatch.web.page.Table;
import org.rhinewatch.web.shell.Shell;

/** Message 27 as the sites hear it, and the chance that a satellite does. */
@Route(value = "long-range", layout = Shell.class)
@Needs(Right.STATISTICS)
public class LongRangeView extends PageView {
    private final LongRangeUse use;
    private final SiteList sites;

    LongRangeView(LongRangeUse use, SiteList sites) {
        this.use = use;
        this.sites = sites;
    }

    @Override
    protected List<@Nullable Object> build(Query given) {
        Query address = Period.lastDays(given, 7)
                .unlessGiven("altitude_km", 948)
                .unlessGiven("beam_deg", Setting.plain(Footprint.WIDEST_BEAM_DEG))
                .unlessGiven("ships", 5000)
                .unlessGiven("interval_s", 180)
                .unlessGiven("channels", 2);
        Fields fields = new Fields(address);
        Names names = new Names(sites.all());
        Planner planner = PlannerInput.read(address::text);
        ReportTables tables = ReportTables.compute();
        return parts(
                heading(t("Message 27")),
                filters(
                        fields.number("altitude_km", t("Altitude (km)")),
                        fields.number("beam_deg", t("Beam (°)")),
                        fields.number("ships", t("Ships in view")),
                        fields.number("interval_s", t("Interval (s)")),
                        fields.number("channels", t("Channels")),
                        fields.period()),
                el("h2", t("Satellite planner")),
                hint(t("The chance that one pass detects a ship. The model is Rhinewatch's own.")),
                Table.of(
                                Planner.Chances.class,
                                Stream.of(PacketForm.values())
                                        .map(planner::chances)
                                        .toList())
                        .column(t("Packet"), row -> switch (row.packet()) {
                            case ORDINARY -> t("Ordinary report");
                            case MESSAGE_27 -> t("Message 27");
                            case CORE_FIRST -> t("Position first (Annex 1)");
                        })
                        .number(t("One packet survives"), row -> Formats.percent(row.packetSurvival()))
                        .number(t("Detected, mean pass"), row -> Formats.percent(row.detection()))
                        .number(t("Detected, pass overhead"), row -> Formats.percent(row.detectionOverhead()))
                        .show("satellite-plan", ""),
                el("h2", t("Measured on channels 75 and 76")),
                hint(t(
                        "Duty cycles by the ITU-R report: {}",
                        String.join(
                                "; ",
                                tables.dutyCycles().stream()
                                        .map(duty -> Formats.number(100 * duty.dutyCycle(), 4, "%"))
                                        .distinct()
                                        .toList()))),
                Table.of(LongRangeUse.Measured.class, use.of(address.selection()))
                        .column(t("Site"), row -> names.of(row.site()))
                        .column(t("Channel"), LongRangeUse.Measured::channel)
                        .number(t("Observed"), row -> Formats.length(row.observedS()))
                        .number(t("Load"), row -> Formats.percent(row.load()))
                        .number(t("Ships"), row -> Formats.number(row.stations()))
                        .number(t("Bursts"), row -> Formats.number(row.bursts()))
                        .number(
                                t("Duty cycle"),
                                row -> row.dutyCycle() == null ? null : Formats.number(100 * row.dutyCycle(), 4, "%"))
                        .show("message-27", t("No site observed channel 75 or 76 in this period.")),
                el("h2", t("Delay across the footprint")),
                Table.of(
                                ReportTables.Delay.class,
                                Stream.concat(
                                                Stream.of(ReportTables.Delay.of(planner.footprint())),
                                                tables.orbits().stream())
                                        .distinct()
                                        .toList())
                        .number(t("Altitude (km)"), row -> Formats.number(row.altitudeKm()))
                        .number(t("Beam (°)"), row -> Formats.number(row.beamDeg(), 1, ""))
                        .number(t("Range"), row -> Formats.number(row.groundRangeKm(), 0, "km"))
                        .number(t("Delay"), row -> Formats.number(row.delayMs(), 2, "ms"))
                        .number("Bits", ReportTables.Delay::delayBits)
                        .show("satellite-delays", ""));
    }
}
