package org.rhinewatch.web.analysis;

import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.Component;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.web.page.Query;
import org.rhinewatch.web.page.Viewer;

/** The days that a page of statistics covers unless its address names others. */
final class Period {
    private Period() {}

    static Query lastDays(Query address, int days) {
        LocalDate last = Objects.requireNonNullElse(
                address.day("to"), LocalDate.now(Viewer.current().zone()));
        return address.unlessGiven("to", last).unlessGiven("from", last.minusDays(days - 1));
    }

    static Query atASite(Query address, List<Site> sites) {
        return address.unlessGiven("site", sites.isEmpty() ? null : sites.get(0).id());
    }

    static Component nothingObserved() {
        return el("p.empty", t("Nothing was observed there in this period. Choose other days or another site."));
    }
}
