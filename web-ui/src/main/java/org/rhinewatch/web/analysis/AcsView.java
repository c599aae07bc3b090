package org.rhinewatch.web.analysis;

import static org.rhinewatch.web.page.Html.badge;
import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.joined;
import static org.rhinewatch.web.page.Html.listed;
import static org.rhinewatch.web.page.Html.section;
import static org.rhinewatch.web.page.Words.sentence;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.Route;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.result.AcsSession;
import org.rhinewatch.store.call.Sessions;
import org.rhinewatch.store.page.Selection;
import org.rhinewatch.store.site.SiteList;
import org.rhinewatch.web.access.Needs;
import org.rhinewatch.web.access.Right;
import org.rhinewatch.web.access.Visitor;
import org.rhinewatch.web.page.Downloads;
import org.rhinewatch.web.page.Fields;
import org.rhinewatch.web.page.Formats;
import org.rhinewatch.web.page.Html;
import org.rhinewatch.web.page.Names;
import org.rhinewatch.web.page.PageView;
import org.rhinewatch.web.page.Query;
import org.rhinewatch.web.page.Table;
import org.rhinewatch.web.page.Viewer;
import org.rhinewatch.web.shell.Shell;

/** ACS sessions, and the bands that were open at each hour. */
@Route(value = "acs", layout = Shell.class)
@Needs(Right.STATISTICS)
public class AcsView extends PageView {
    private final Sessions sessions;
    private final SiteList sites;

    AcsView(Sessions sessions, SiteList sites) {
        this.sessions = sessions;
        this.sites = sites;
    }

    @Override
    protected List<@Nullable Object> build(Query address) {
        Names names = new Names(sites.all());
        Fields fields = new Fields(address);
        Selection period = address.selection();
        AcsSession.Outcome outcome = address.choice("outcome", AcsSession.Outcome.class);
        return parts(
                heading(t("ACS sessions")),
                filters(
                        fields.site(names.sites(), t("All")),
                        fields.choice("outcome", t("Outcome"), t("All"), AcsSession.Outcome.class, AcsView::words),
                        fields.period()),
                bands(sessions.bandsByHour(
                                period.page(10_000, null), Viewer.current().zone())
                        .items()),
                Visitor.current().has(Right.TRAFFIC) ? table(period, outcome, names) : null);
    }

    private Component table(Selection period, AcsSession.@Nullable Outcome outcome, Names names) {
        return new Table<>(AcsSession.class, period, selection -> sessions.list(selection, null, outcome))
                .column(t("Time"), row -> Formats.time(row.time(), row.timeGuessed()))
                .column(t("Caller"), row -> Names.vessel(row.caller(), null))
                .column(t("Called"), row -> Names.vessel(row.called(), null))
                .column(t("Bands"), row -> el("details", el("summary", bandsOf(row)), story(row, names)))
                .column(t("Outcome"), AcsView::outcomeOf)
                .number(t("Working frequency"), row -> Formats.frequency(row.workingFrequencyHz()))
                .number(t("Length"), row -> Formats.length(row.durationS()))
                .show("acs-sessions", t("No call was heard. A site needs a receiver on channel 70 or on MF/HF."));
    }

    private static String bandsOf(AcsSession session) {
        return session.bandsMhz().isEmpty() ? "–" : listed(session.bandsMhz()) + " MHz";
    }

    private static List<@Nullable Object> outcomeOf(AcsSession session) {
        Html.Tone tone = session.outcome() == AcsSession.Outcome.CONNECTED ? Html.Tone.GOOD : Html.Tone.QUIET;
        return parts(
                badge(tone, words(session.outcome())),
                session.reason() == null
                        ? null
                        : el("div.quiet", sentence(session.reason().words())));
    }

    private static Component story(AcsSession session, Names names) {
        return el(
                "ol.story",
                session.calls().stream()
                        .map(call -> el("li", el("div.quiet", reception(call, names)), sentence(call.sentence()))),
                session.remarks().stream().map(remark -> el("li.caution", sentence(remark))));
    }

    private static String reception(AcsSession.Call call, Names names) {
        List<String> sites = call.heard().stream()
                .map(heard -> names.of(heard.site()) + " " + Formats.number(heard.snrDb(), 0, "dB"))
                .toList();
        return joined(Formats.clock(call.time()), Formats.frequency(call.frequencyHz()), listed(sites));
    }

    private static @Nullable Component bands(List<Sessions.BandHour> hours) {
        Map<Integer, ToIntFunction<Sessions.BandHour>> bands = new TreeMap<>(Map.of(
                2,
                Sessions.BandHour::calls2,
                4,
                Sessions.BandHour::calls4,
                6,
                Sessions.BandHour::calls6,
                8,
                Sessions.BandHour::calls8,
                12,
                Sessions.BandHour::calls12,
                16,
                Sessions.BandHour::calls16));
        Map<Integer, List<Integer>> counts = new TreeMap<>();
        bands.forEach((mhz, calls) -> counts.put(
                mhz,
                IntStream.range(0, 24)
                        .map(hour -> hours.stream()
                                .filter(row -> row.hour() == hour)
                                .mapToInt(calls)
                                .sum())
                        .boxed()
                        .toList()));
        double most = counts.values().stream()
                .flatMap(List::stream)
                .max(Integer::compare)
                .orElse(0);
        return hours.isEmpty()
                ? null
                : section(
                        t("Calls heard, by band and hour"),
                        Heat.table(counts.entrySet().stream()
                                .map(band -> el(
                                        "tr",
                                        el("th", band.getKey() + "\u00a0MHz"),
                                        band.getValue().stream()
                                                .map(calls -> calls == 0
                                                        ? el("td")
                                                        : Heat.cell(calls.toString(), calls / most))))),
                        el("footer", Downloads.of("acs-bands", Sessions.BandHour.class, hours)));
    }

    private static String words(AcsSession.Outcome outcome) {
        return switch (outcome) {
            case CONNECTED -> t("Connected");
            case REFUSED -> t("Refused");
            case PENDING -> t("Pending");
            case UNANSWERED -> t("Unanswered");
        };
    }
}
