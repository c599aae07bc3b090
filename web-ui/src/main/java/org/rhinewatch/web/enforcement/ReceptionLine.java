package org.rhinewatch.web.enforcement;

import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.joined;
import static org.rhinewatch.web.page.Html.listed;
import static org.rhinewatch.web.page.Html.section;
import static org.rhinewatch.web.page.Html.with;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.Component;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.Transmission;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.web.page.Formats;
import org.rhinewatch.web.page.Labels;
import org.rhinewatch.web.page.Names;

/** Each site's frames on one time line. */
final class ReceptionLine {
    private ReceptionLine() {}

    static @Nullable Component of(List<Frame> frames, Names names) {
        if (frames.isEmpty()) {
            return null;
        }
        Instant first =
                frames.stream().map(Frame::time).min(Comparator.naturalOrder()).orElseThrow();
        Instant last = frames.stream()
                .map(Frame::latestTime)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        double spanMs = Math.max(500, Duration.between(first, last).toMillis());
        Function<Instant, Double> place =
                time -> 98.0 * Duration.between(first, time).toMillis() / spanMs;
        Map<SiteId, List<Frame>> bySite =
                frames.stream().collect(Collectors.groupingBy(Frame::site, TreeMap::new, Collectors.toList()));
        Component ends =
                el("div.ends.quiet", el("span", Formats.clock(first)), el("span", "+ " + Formats.length(first, last)));
        return with(
                section(
                        t("What each site received"),
                        bySite.entrySet().stream().map(site -> row(names.of(site.getKey()), site.getValue(), place)),
                        el("div.reception", el("div"), ends)),
                "id",
                "reception");
    }

    private static Component row(String site, List<Frame> frames, Function<Instant, Double> place) {
        return el(
                "div.reception",
                el("b", site),
                el("div.line", frames.stream().map(frame -> bar(frame, place))),
                el(
                        "span.quiet",
                        joined(frames.size() > 1 ? t("{} frames", frames.size()) : null, describe(frames.get(0)))));
    }

    private static Component bar(Frame frame, Function<Instant, Double> place) {
        double left = place.apply(frame.time());
        return with(
                el(frame.body() instanceof Transmission ? "i" : "i.burst"),
                "title",
                joined(Formats.moment(frame.time()), describe(frame)),
                "style",
                String.format(
                        Locale.ROOT, "left: %.1f%%; width: %.1f%%", left, place.apply(frame.latestTime()) - left));
    }

    private static String describe(Frame frame) {
        String level = Formats.number(frame.reception().levelDbfs(), 0, "dBFS");
        if (!(frame.body() instanceof Transmission carrier)) {
            return joined(frame.type().toString().toUpperCase(Locale.ROOT), level);
        }
        return joined(
                Labels.of(carrier.content()),
                carrier.atis().isEmpty() ? t("no ATIS") : "ATIS " + listed(carrier.atis()),
                level,
                carrier.endCnDb() == null
                        ? null
                        : t("{} over the noise at its end", Formats.number(carrier.endCnDb(), 0, "dB")),
                carrier.faded() ? t("faded") : null,
                carrier.overlapped() ? t("overlapped") : null);
    }
}
