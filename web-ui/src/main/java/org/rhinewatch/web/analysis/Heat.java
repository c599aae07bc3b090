package org.rhinewatch.web.analysis;

import static org.rhinewatch.web.page.Html.el;

import com.vaadin.flow.component.HtmlContainer;

/** A table's cell that is shaded by its number, which it also shows. */
final class Heat {
    private Heat() {}

    /** @param share of the greatest */
    static HtmlContainer cell(String text, double share) {
        HtmlContainer cell = el("td", text);
        cell.getStyle().set("--heat", (Double.isNaN(share) ? 5 : Math.round(5 + 50 * share)) + "%");
        return cell;
    }
}
