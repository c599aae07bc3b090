package org.rhinewatch.web.analysis;

import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.section;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.router.Route;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.store.page.Selection;
import org.rhinewatch.store.site.SiteList;
import org.rhinewatch.store.statistics.Traffic;
import org.rhinewatch.web.access.Needs;
import org.rhinewatch.web.access.Right;
import org.rhinewatch.web.page.Downloads;
import org.rhinewatch.web.page.Fields;
import org.rhinewatch.web.page.Formats;
import org.rhinewatch.web.page.PageView;
import org.rhinewatch.web.page.Query;
import org.rhinewatch.web.page.Table;
import org.rhinewatch.web.shell.Shell;

/** How many transmissions a site hears, and how long they are. */
@Route(value = "traffic", layout = Shell.class)
@Needs(Right.STATISTICS)
public class TrafficView extends PageView {
    private final Traffic traffic;
    private final SiteList sites;

    TrafficView(Traffic traffic, SiteList sites) {
        this.traffic = traffic;
        this.sites = sites;
    }

    @Override
    protected List<@Nullable Object> build(Query given) {
        Query address = Period.atASite(Period.lastDays(given, 7), sites);
        Selection period = address.selection();
        Fields fields = new Fields(address);
        Channel channel = address.read("channel", Channel::of);
        Duration step = Chart.stepFor(period, 60, 1440);
        List<Traffic.StepCount> counts = traffic.byStep(period, channel, step);
        return parts(
                heading(t("Transmissions")),
                filters(fields.site(sites.all(), null), fields.number("channel", t("Channel")), fields.period()),
                counts.isEmpty()
                        ? Period.nothingObserved()
                        : List.of(
                                section(
                                        t("Number of transmissions"),
                                        Chart.of(
                                                "",
                                                step,
                                                Map.of(
                                                        t("Transmissions"),
                                                        counts.stream()
                                                                .collect(Collectors.toMap(
                                                                        Traffic.StepCount::time,
                                                                        count -> (double) count.transmissions())))),
                                        el(
                                                "footer",
                                                Downloads.of("transmission-counts", Traffic.StepCount.class, counts))),
                                el("h2", t("By length")),
                                Table.of(Traffic.ChannelCount.class, traffic.byChannel(period, channel))
                                        .column(t("Channel"), Traffic.ChannelCount::channel)
                                        .number(t("Transmissions"), row -> Formats.number(row.transmissions()))
                                        .number(t("Mean length"), row -> Formats.length(row.meanLengthS()))
                                        .number("≤ 2 s", row -> Formats.number(row.upTo2()))
                                        .number("2–10 s", row -> Formats.number(row.upTo10()))
                                        .number("10–60 s", row -> Formats.number(row.upTo60()))
                                        .number("> 60 s", row -> Formats.number(row.longer()))
                                        .show(
                                                "transmission-lengths",
                                                t(
                                                        "Nothing was heard. Widen the period, or see whether the sites are working."))));
    }
}
