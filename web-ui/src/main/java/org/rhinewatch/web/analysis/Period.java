package org.rhinewatch.web.analysis;

import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.Component;
import java.time.LocalDate;
import java.util.Objects;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.store.site.SiteList;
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

    static Query atASite(Query address, SiteList sites) {
        return address.text("site") != null
                ? address
                : address.unlessGiven("site", sites.busiest().map(Site::id).orElse(null));
    }

    static Component nothingObserved() {
        return el("p.empty", t("Nothing was observed there in this period. Choose other days or another site."));
    }
}
