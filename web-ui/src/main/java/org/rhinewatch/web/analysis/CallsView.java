package org.rhinewatch.web.analysis;

import static org.rhinewatch.web.page.Html.badge;
import static org.rhinewatch.web.page.Words.sentence;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.router.Route;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.store.frame.HeardCalls;
import org.rhinewatch.store.site.SiteList;
import org.rhinewatch.web.access.Needs;
import org.rhinewatch.web.access.Right;
import org.rhinewatch.web.page.Fields;
import org.rhinewatch.web.page.Formats;
import org.rhinewatch.web.page.Html;
import org.rhinewatch.web.page.Names;
import org.rhinewatch.web.page.PageView;
import org.rhinewatch.web.page.Query;
import org.rhinewatch.web.page.Table;
import org.rhinewatch.web.shell.Shell;

/** Every DSC call, as each site heard it. */
@Route(value = "calls", layout = Shell.class)
@Needs(Right.TRAFFIC)
public class CallsView extends PageView {
    private final HeardCalls calls;
    private final SiteList sites;

    CallsView(HeardCalls calls, SiteList sites) {
        this.calls = calls;
        this.sites = sites;
    }

    @Override
    protected List<@Nullable Object> build(Query address) {
        Names names = new Names(sites.all());
        Fields fields = new Fields(address);
        return parts(
                heading(t("DSC calls")),
                filters(fields.site(names.sites(), t("All")), fields.period()),
                new Table<>(HeardCalls.Call.class, address.selection(), calls::list)
                        .column(t("Time"), row -> Formats.time(row.time()))
                        .column(t("Site"), row -> names.of(row.site()))
                        .number(t("Frequency"), row -> Formats.frequency(row.frequencyHz()))
                        .column(t("Sender"), row -> row.caller() == null ? null : Names.vessel(row.caller(), null))
                        .column(
                                t("Content"),
                                row -> Arrays.asList(
                                        row.distress() ? List.of(badge(Html.Tone.DANGER, t("Distress")), " ") : null,
                                        sentence(row.sentence())))
                        .show("dsc-calls", t("No call was heard. A site needs a receiver on channel 70 or on MF/HF.")));
    }
}
