package org.rhinewatch.web.analysis;

import static org.rhinewatch.web.page.Html.el;

import com.vaadin.flow.component.HtmlContainer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table by hour of the day, whose cells are shaded by the numbers that they show. */
final class Heat {
    private Heat() {}

    /** @param rows each a heading and 24 cells */
    static HtmlContainer table(Stream<HtmlContainer> rows) {
        return el(
                "div.scroll",
                el(
                        "table.heat",
                        el("thead", el("tr", el("td"), IntStream.range(0, 24).mapToObj(hour -> el("th", hour)))),
                        el("tbody", rows)));
    }

    /** @param share of the greatest */
    static HtmlContainer cell(String text, double share) {
        HtmlContainer cell = el("td", text);
        cell.getStyle().set("--heat", (Double.isNaN(share) ? 5 : Math.round(5 + 50 * share)) + "%");
        return cell;
    }
}
