package org.rhinewatch.web.watch;

import static org.rhinewatch.web.page.Html.link;
import static org.rhinewatch.web.page.Words.sentence;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.Route;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.store.page.Page;
import org.rhinewatch.store.page.Selection;
import org.rhinewatch.store.site.SiteList;
import org.rhinewatch.store.traffic.StoredTransmission;
import org.rhinewatch.store.traffic.Transmissions;
import org.rhinewatch.web.access.Needs;
import org.rhinewatch.web.access.Right;
import org.rhinewatch.web.page.Fields;
import org.rhinewatch.web.page.Formats;
import org.rhinewatch.web.page.Labels;
import org.rhinewatch.web.page.Names;
import org.rhinewatch.web.page.PageView;
import org.rhinewatch.web.page.Query;
import org.rhinewatch.web.page.Table;
import org.rhinewatch.web.shell.Shell;

/** All transmissions. */
@Route(value = "log", layout = Shell.class)
@Needs(Right.TRAFFIC)
public class LogView extends PageView {
    private final Transmissions transmissions;
    private final SiteList sites;

    LogView(Transmissions transmissions, SiteList sites) {
        this.transmissions = transmissions;
        this.sites = sites;
    }

    @Override
    protected List<@Nullable Object> build(Query address) {
        Fields fields = new Fields(address);
        Names names = new Names(sites.all());
        Channel channel = address.read("channel", Channel::of);
        return parts(
                heading(t("Radio log")),
                filters(fields.site(names.sites(), t("All")), fields.number("channel", t("Channel")), fields.period()),
                table(names, address.selection(), selection -> transmissions.list(selection, channel)));
    }

    public static Component table(Names names, Selection first, Function<Selection, Page<StoredTransmission>> source) {
        return new Table<>(StoredTransmission.class, first, source)
                .column(
                        t("Time"),
                        row -> link(
                                Replay.addressOf(row.logged().end().plusSeconds(1)),
                                Formats.time(row.logged().time(), row.logged().timeGuessed())))
                .number(t("Channel"), row -> row.logged().channel())
                .column(t("Sender"), Names::sender)
                .column(t("Place"), row -> Formats.place(row.place()))
                .column(
                        t("Content"),
                        row -> row.logged().calls().isEmpty()
                                ? Labels.of(row.logged().content())
                                : sentence(String.join(" ", row.logged().calls())))
                .number(
                        t("Length"),
                        row -> Formats.length(row.logged().time(), row.logged().end()))
                .column(t("Heard at"), row -> names.of(row.logged().sites()))
                .show("transmissions", t("Nothing was heard. Widen the period, or see whether the sites are working."));
    }
}
