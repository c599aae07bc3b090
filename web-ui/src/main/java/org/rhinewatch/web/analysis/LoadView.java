package org.rhinewatch.web.analysis;

import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.joined;
import static org.rhinewatch.web.page.Html.link;
import static org.rhinewatch.web.page.Html.section;
import static org.rhinewatch.web.page.Html.with;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.Route;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.format.TextStyle;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.store.load.LoadStep;
import org.rhinewatch.store.load.Loads;
import org.rhinewatch.store.page.Selection;
import org.rhinewatch.store.site.SiteList;
import org.rhinewatch.store.statistics.LoadSummaries;
import org.rhinewatch.web.access.Needs;
import org.rhinewatch.web.access.Right;
import org.rhinewatch.web.page.Downloads;
import org.rhinewatch.web.page.Fields;
import org.rhinewatch.web.page.Formats;
import org.rhinewatch.web.page.Names;
import org.rhinewatch.web.page.PageView;
import org.rhinewatch.web.page.Query;
import org.rhinewatch.web.page.Table;
import org.rhinewatch.web.page.Viewer;
import org.rhinewatch.web.shell.Shell;

/** How busy a site's channels are, and when. */
@Route(value = "load", layout = Shell.class)
@Needs(Right.STATISTICS)
public class LoadView extends PageView {
    private static final int LINES = 4;

    private final Loads loads;
    private final LoadSummaries summaries;
    private final SiteList sites;

    LoadView(Loads loads, LoadSummaries summaries, SiteList sites) {
        this.loads = loads;
        this.summaries = summaries;
        this.sites = sites;
    }

    @Override
    protected List<@Nullable Object> build(Query given) {
        Names names = new Names(sites.all());
        Query address = Period.atASite(Period.lastDays(given, 7), sites);
        Selection period = address.selection();
        Fields fields = new Fields(address);
        List<LoadSummaries.ChannelLoad> channels =
                summaries.byChannel(period, Stream.ofNullable(period.site()).toList(), null);
        Channel chosen = address.read("channel", Channel::of);
        List<Channel> shown = chosen != null
                ? List.of(chosen)
                : channels.stream()
                        .sorted(Comparator.comparingDouble(
                                row -> -row.observedS() * Objects.requireNonNullElse(row.load(), 0.0)))
                        .limit(LINES)
                        .map(LoadSummaries.ChannelLoad::channel)
                        .toList();
        return parts(
                heading(t("Load")),
                filters(
                        fields.site(names.sites(), null),
                        fields.choice(
                                "channel",
                                t("Channel"),
                                t("The busiest"),
                                channels.stream()
                                        .map(LoadSummaries.ChannelLoad::channel)
                                        .sorted()
                                        .toList(),
                                channel -> channel,
                                Channel::name),
                        fields.period()),
                channels.isEmpty()
                        ? Period.nothingObserved()
                        : List.of(
                                overTime(period, shown, chosen),
                                week(period, shown.get(0)),
                                el(
                                        "h2",
                                        chosen == null
                                                ? t("All channels at this site")
                                                : t("This channel at all sites")),
                                table(
                                        chosen == null
                                                ? channels
                                                : summaries.byChannel(
                                                        period,
                                                        names.sites().stream()
                                                                .map(Site::id)
                                                                .toList(),
                                                        chosen),
                                        names,
                                        address)));
    }

    private Component overTime(Selection period, List<Channel> shown, @Nullable Channel chosen) {
        Duration step = shown.size() > 1 ? Chart.stepFor(period, 1, 60, 1440) : Chart.stepFor(period, 1, 15, 60, 1440);
        Map<String, Map<Instant, Double>> series = new LinkedHashMap<>();
        shown.forEach(channel -> series.put(
                Formats.channel(channel),
                loads.list(period.page(10_000, null), channel, step).items().stream()
                        .filter(each -> each.load() != null)
                        .collect(Collectors.toMap(LoadStep::time, each -> 100 * Objects.requireNonNull(each.load())))));
        return with(
                section(
                        t("Busy time over observed time"),
                        Chart.of("%", step, series),
                        el(
                                "footer",
                                Downloads.of(
                                        "load",
                                        LoadStep.class,
                                        period,
                                        selection -> loads.list(selection, chosen, step)))),
                "id",
                "load");
    }

    private Component week(Selection period, Channel channel) {
        List<LoadSummaries.WeekHour> hours =
                summaries.byWeekdayAndHour(period, channel, Viewer.current().zone());
        double most = hours.stream()
                .mapToDouble(hour -> Objects.requireNonNullElse(hour.load(), 0.0))
                .max()
                .orElse(0);
        return section(
                joined(t("Hour by weekday"), Formats.channel(channel), "%"),
                Heat.table(Stream.of(DayOfWeek.values())
                        .map(day -> el(
                                "tr",
                                el(
                                        "th",
                                        day.getDisplayName(
                                                TextStyle.SHORT,
                                                Viewer.current().language())),
                                IntStream.range(0, 24)
                                        .mapToObj(hour -> hours.stream()
                                                .filter(cell -> cell.weekday() == day.getValue() && cell.hour() == hour)
                                                .findFirst()
                                                .map(LoadSummaries.WeekHour::load)
                                                .map(load -> Heat.cell(
                                                        Formats.number(100 * load, most < 0.1 ? 1 : 0, ""),
                                                        load / most))
                                                .orElse(el("td")))))),
                el(
                        "footer",
                        el(
                                "span",
                                summaries
                                        .busyHour(period, channel)
                                        .map(busy -> t(
                                                "Busy hour: {} from {}",
                                                Formats.percent(busy.load()),
                                                Formats.moment(busy.time())))
                                        .orElse(t("No whole hour was observed."))),
                        Downloads.of("load-by-hour", LoadSummaries.WeekHour.class, hours)));
    }

    private static Component table(List<LoadSummaries.ChannelLoad> rows, Names names, Query address) {
        return Table.of(LoadSummaries.ChannelLoad.class, rows)
                .column(
                        t("Channel"),
                        row -> link(
                                Query.address(
                                        "/load",
                                        "site",
                                        row.site(),
                                        "channel",
                                        row.channel(),
                                        "from",
                                        address.text("from"),
                                        "to",
                                        address.text("to")),
                                row.channel()))
                .column(t("Site"), row -> names.of(row.site()))
                .number(t("Load"), row -> (row.lowerBound() ? "≥ " : "") + Formats.percent(row.load()))
                .number(t("Observed"), row -> Formats.length(row.observedS()))
                .number(t("Threshold"), row -> Formats.number(row.thresholdDb(), 1, "dB"))
                .show("load-by-channel", Period.nothingObserved());
    }
}
