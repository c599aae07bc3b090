package org.rhinewatch.web.analysis;

import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.joined;
import static org.rhinewatch.web.page.Html.section;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.Route;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.result.SlotMap;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.load.SlotMaps;
import org.rhinewatch.store.load.SlotUsers;
import org.rhinewatch.store.page.Page;
import org.rhinewatch.store.page.Selection;
import org.rhinewatch.store.site.SiteList;
import org.rhinewatch.web.access.Needs;
import org.rhinewatch.web.access.Right;
import org.rhinewatch.web.access.Visitor;
import org.rhinewatch.web.live.LiveFeed;
import org.rhinewatch.web.page.Downloads;
import org.rhinewatch.web.page.Fields;
import org.rhinewatch.web.page.Formats;
import org.rhinewatch.web.page.Names;
import org.rhinewatch.web.page.PageView;
import org.rhinewatch.web.page.Query;
import org.rhinewatch.web.page.Table;
import org.rhinewatch.web.page.Viewer;
import org.rhinewatch.web.page.Widget;
import org.rhinewatch.web.shell.Shell;

/** The 2250 slots of an AIS or ASM channel, and who takes the most. */
@Route(value = "slots", layout = Shell.class)
@Needs(Right.STATISTICS)
public class SlotsView extends PageView {
    private static final Duration PAUSE = Duration.ofSeconds(3);

    private final SlotMaps maps;
    private final SlotUsers users;
    private final SiteList sites;
    private final LiveFeed feed;
    private Instant read = Instant.EPOCH;

    SlotsView(SlotMaps maps, SlotUsers users, SiteList sites, LiveFeed feed) {
        this.maps = maps;
        this.users = users;
        this.sites = sites;
        this.feed = feed;
    }

    /** @param words for the states' letters, in the order "dgar.?" */
    private record Grid(String states, List<SlotMap.Owner> owners, List<String> words, String slot) {}

    @Override
    protected List<@Nullable Object> build(Query given) {
        Query address = Period.atASite(Period.lastDays(given, 1), sites).unlessGiven("channel", Channel.AIS1);
        Selection period = address.selection();
        Channel channel = Channel.of(address.text("channel", ""));
        Instant minute = address.read(
                "minute",
                text -> LocalDateTime.parse(text)
                        .atZone(Viewer.current().zone())
                        .toInstant());
        boolean named = Visitor.current().has(Right.TRAFFIC);
        SlotUsers.By by = named
                ? Objects.requireNonNullElse(address.choice("by", SlotUsers.By.class), SlotUsers.By.STATION)
                : SlotUsers.By.MESSAGE_TYPE;
        Fields fields = new Fields(address);
        Table<SlotUsers.SlotUse> heaviest =
                new Table<>(SlotUsers.SlotUse.class, period, selection -> users.list(selection, channel, by));
        if (by == SlotUsers.By.STATION) {
            heaviest.column(
                            t("Station"),
                            row -> row.mmsi() == null ? t("Repeaters") : Names.vessel(row.mmsi(), row.name()))
                    .column("MMSI", SlotUsers.SlotUse::mmsi);
        } else {
            heaviest.column(t("Message type"), SlotUsers.SlotUse::messageType);
        }
        return parts(
                heading(t("Slots")),
                filters(
                        fields.site(sites.all(), null),
                        fields.choice(
                                "channel",
                                t("Channel"),
                                null,
                                Channel.all().stream()
                                        .filter(Channel::isTdma)
                                        .sorted(Comparator.comparing(Channel::name))
                                        .toList(),
                                each -> each,
                                Channel::name),
                        fields.moment("minute", t("Minute (empty for live)")),
                        fields.period(),
                        !named
                                ? null
                                : fields.choice(
                                        "by",
                                        t("Count by"),
                                        null,
                                        List.of(SlotUsers.By.STATION, SlotUsers.By.MESSAGE_TYPE),
                                        each -> each,
                                        each -> each == SlotUsers.By.STATION ? t("Station") : t("Message type"))),
                period.site() == null ? null : grid(period.site(), channel, minute, named),
                el("h2", t("Heaviest users")),
                heaviest.number(t("Bursts"), row -> Formats.number(row.bursts()))
                        .number(t("Slots"), row -> Formats.number(row.slots()))
                        .number(t("Share"), row -> Formats.percent(row.share()))
                        .show(
                                "slot-users",
                                t("Nothing was observed there in this period. Choose other days or another site.")));
    }

    private Component grid(SiteId site, Channel channel, @Nullable Instant minute, boolean named) {
        Widget grid = new Widget("slot-grid");
        HtmlContainer caption = el("span");
        Runnable show = () -> {
            Optional<SlotMaps.StoredSlotMap> found = maps.at(site, channel, minute);
            read = Instant.now();
            grid.setVisible(found.isPresent());
            caption.setText(found.map(map -> t("The minute from {}", Formats.moment(map.time())))
                    .orElse(t("No slots were observed there yet.")));
            found.ifPresent(map -> grid.send(
                    "show",
                    new Grid(
                            map.states(),
                            named ? map.owners() : List.of(),
                            List.of(
                                    t("Decoded"),
                                    t("Garbled"),
                                    t("Announced"),
                                    t("Reserved"),
                                    t("Free"),
                                    t("Not observed")),
                            t("Slot"))));
        };
        show.run();
        if (minute == null) {
            whileShown(feed.watch(UI.getCurrent()
                    .accessLater(
                            snapshot -> {
                                if (read.plus(PAUSE).isBefore(snapshot.time())) {
                                    show.run();
                                }
                            },
                            () -> {})));
        }
        return section(
                joined(channel, minute == null ? t("Live") : null),
                grid,
                el(
                        "footer",
                        caption,
                        !named
                                ? null
                                : Downloads.of(
                                        "slot-map",
                                        SlotMaps.StoredSlotMap.class,
                                        Selection.first(1),
                                        selection -> Page.slice(
                                                maps.at(site, channel, minute).stream()
                                                        .toList(),
                                                selection))));
    }
}
