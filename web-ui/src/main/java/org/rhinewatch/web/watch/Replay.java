package org.rhinewatch.web.watch;

import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.with;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.dom.DebouncePhase;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.web.page.Fields;
import org.rhinewatch.web.page.Formats;
import org.rhinewatch.web.page.Query;
import org.rhinewatch.web.page.Viewer;

/** A period that is played back, and the moment that is shown. The address has them in the viewer's time, and "at" in UTC. */
public record Replay(Instant from, Instant to, Instant at) {
    private static final Duration EACH_WAY = Duration.ofMinutes(30);
    private static final int PAUSE_MS = 300;

    public static String addressOf(Instant time) {
        return Query.address("/", "at", time.truncatedTo(ChronoUnit.SECONDS));
    }

    /** Null for the live view. */
    static @Nullable Replay of(Query address) {
        Function<String, Instant> local = text ->
                LocalDateTime.parse(text).atZone(Viewer.current().zone()).toInstant();
        Instant start = address.read("start", local);
        Instant given = address.read("at", Instant::parse);
        Instant at = given != null ? given : start;
        if (at == null) {
            return null;
        }
        Instant from = Objects.requireNonNullElse(start, at.minus(EACH_WAY).truncatedTo(ChronoUnit.MINUTES));
        Instant end = address.read("end", local);
        return new Replay(from, end != null && end.isAfter(from) ? end : from.plus(EACH_WAY.multipliedBy(2)), at);
    }

    List<Component> period() {
        Fields fields = Fields.blank().filled("start", local(from)).filled("end", local(to));
        return List.of(fields.moment("start", t("From")), fields.moment("end", t("To")));
    }

    Component slider(Consumer<Instant> show) {
        HtmlContainer shown = el("output", Formats.moment(at));
        HtmlContainer range = with(
                el("input"),
                "type",
                "range",
                "aria-label",
                t("Time"),
                "min",
                "0",
                "max",
                "" + Duration.between(from, to).toSeconds());
        range.getElement().executeJs("this.value = $0", (double)
                Duration.between(from, at).toSeconds());
        range.getElement()
                .addEventListener("input", event -> {
                    Instant time = from.plusSeconds((long) event.getEventData().getNumber("Number(element.value)"));
                    shown.setText(Formats.moment(time));
                    show.accept(time);
                    UI.getCurrent()
                            .getPage()
                            .executeJs(
                                    "history.replaceState(history.state, '', $0)",
                                    Query.address("/", "start", local(from), "end", local(to), "at", time));
                })
                .addEventData("Number(element.value)")
                .debounce(PAUSE_MS, DebouncePhase.LEADING, DebouncePhase.INTERMEDIATE, DebouncePhase.TRAILING);
        return el(
                "replay-slider",
                with(el("button", t("Play")), "type", "button", "data-other", t("Pause")),
                range,
                shown);
    }

    private static LocalDateTime local(Instant time) {
        return LocalDateTime.ofInstant(time, Viewer.current().zone());
    }
}
