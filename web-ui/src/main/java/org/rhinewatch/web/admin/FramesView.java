package org.rhinewatch.web.admin;

import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Words.t;

import com.fasterxml.jackson.databind.JsonNode;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.Route;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.frame.FrameType;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.result.Rejection;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.frame.Frames;
import org.rhinewatch.store.frame.Rejections;
import org.rhinewatch.store.page.Selection;
import org.rhinewatch.store.site.SiteList;
import org.rhinewatch.web.page.Fields;
import org.rhinewatch.web.page.Formats;
import org.rhinewatch.web.page.Names;
import org.rhinewatch.web.page.PageView;
import org.rhinewatch.web.page.Query;
import org.rhinewatch.web.page.Table;
import org.rhinewatch.web.shell.Shell;

/** What the sites sent, as it arrived, and what of it was set aside. */
@Route(value = "frames", layout = Shell.class)
public class FramesView extends PageView {
    private static final String REJECTED = "rejected";

    private static final int LONGEST_SHOWN = 3_000;

    private final Frames frames;
    private final Rejections rejections;
    private final SiteList sites;

    FramesView(Frames frames, Rejections rejections, SiteList sites) {
        this.frames = frames;
        this.rejections = rejections;
        this.sites = sites;
    }

    @Override
    protected List<@Nullable Object> build(Query address) {
        Fields fields = new Fields(address);
        Names names = new Names(sites.all());
        List<String> types = Stream.concat(Stream.of(FrameType.values()).map(FrameType::toString), Stream.of(REJECTED))
                .toList();
        return parts(
                heading(t("Frames")),
                filters(
                        fields.choice(
                                "type",
                                t("Type"),
                                t("All"),
                                types,
                                type -> type,
                                type -> type.equals(REJECTED) ? t("Set aside") : type),
                        fields.site(names.sites(), t("All")),
                        fields.period()),
                REJECTED.equals(address.text("type"))
                        ? rejected(address.selection())
                        : received(address.selection(), address.read("type", FrameType::named), names));
    }

    private Component received(Selection first, @Nullable FrameType type, Names names) {
        return new Table<>(JsonNode.class, first, selection -> frames.list(selection, type))
                .column(t("Time"), frame -> Formats.time(Json.read(frame.path("time"), Instant.class)))
                .column(
                        t("Site"),
                        frame -> names.of(new SiteId(frame.path("site").asText())))
                .column(t("Channel"), frame -> frame.path("channel").textValue())
                .column(t("Content"), frame -> folded(frame.path("type").asText(), frame.toString()))
                .show("frames", t("Nothing fits. Widen the filters."));
    }

    private Component rejected(Selection first) {
        return new Table<>(Rejection.class, first, rejections::list)
                .column(t("Time"), row -> Formats.time(row.time()))
                .column(t("Site"), Rejection::key)
                .column(t("Reason"), row -> folded(row.reason(), row.content()))
                .show(REJECTED, t("No frame was set aside."));
    }

    private static Component folded(String summary, String content) {
        return el(
                "details",
                el("summary", summary),
                el(
                        "code.long",
                        content.length() > LONGEST_SHOWN ? content.substring(0, LONGEST_SHOWN) + "…" : content));
    }
}
