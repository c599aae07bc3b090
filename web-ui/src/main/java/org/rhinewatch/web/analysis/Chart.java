package org.rhinewatch.web.analysis;

import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.hint;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.Component;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.store.page.Selection;
import org.rhinewatch.web.page.Formats;
import org.rhinewatch.web.page.Viewer;
import org.rhinewatch.web.page.Widget;

/** Lines over time, which can be zoomed by dragging. A missing value is a gap. */
record Chart(String zone, String unit, long stepS, List<Long> times, List<Line> lines) {
    record Line(String label, List<@Nullable Double> values) {}

    private static final int MOST_STEPS = 1_500;

    /** The shortest of the given steps that the period does not overfill. */
    static Duration stepFor(Selection period, int... stepsMin) {
        long minutes = Duration.between(Objects.requireNonNull(period.from()), Objects.requireNonNull(period.to()))
                .toMinutes();
        return Duration.ofMinutes(IntStream.of(stepsMin)
                .filter(step -> minutes / step <= MOST_STEPS)
                .findFirst()
                .orElse(stepsMin[stepsMin.length - 1]));
    }

    /** @param series each line's label with its values by time */
    static Component of(String unit, Duration step, Map<String, Map<Instant, Double>> series) {
        LongSummaryStatistics span = series.values().stream()
                .flatMap(values -> values.keySet().stream())
                .mapToLong(Instant::getEpochSecond)
                .summaryStatistics();
        List<Long> times = LongStream.iterate(
                        span.getMin(), time -> time <= span.getMax(), time -> time + step.toSeconds())
                .boxed()
                .toList();
        List<Line> lines = series.entrySet().stream()
                .map(line -> new Line(
                        line.getKey(),
                        times.stream()
                                .<@Nullable Double>map(time -> line.getValue().get(Instant.ofEpochSecond(time)))
                                .toList()))
                .toList();
        return el(
                "div",
                new Widget("time-chart")
                        .send("show", new Chart(Viewer.current().zone().getId(), unit, step.toSeconds(), times, lines)),
                hint(t(
                        "Steps of {}. Drag to zoom, and double-click to go back. A gap is time that was not observed.",
                        Formats.length((double) step.toSeconds()))));
    }
}
