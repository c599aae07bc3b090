package org.rhinewatch.web.watch;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.DetachEvent;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Aside;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.shared.Registration;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.store.identity.Identities;
import org.rhinewatch.web.live.LiveFeed;
import org.rhinewatch.web.live.Snapshot;

/** Lays the page out and hands each snapshot to its parts. */
@Route("")
@PageTitle("Rhinewatch")
@StyleSheet("context://watch.css")
public class WatchView extends Div {
    private final LiveFeed feed;
    private final RiverMap map = new RiverMap();
    private final Span simulated = Parts.text("simulated", "Simulated traffic");
    private final Span counts = Parts.text("counts", "");
    private final CardList findings;
    private final CardList transmissions;
    private final VesselSearch search;
    private @Nullable Registration watching;

    WatchView(LiveFeed feed, Identities identities) {
        this.feed = feed;
        search = new VesselSearch(identities, map::showPlace);
        findings = new CardList("findings", "Findings", "No findings.", search::searchFor);
        transmissions = new CardList(
                "transmissions",
                "Transmissions",
                "Nothing heard yet. Transmissions appear here once an agent publishes.",
                search::searchFor);
        map.onVesselPicked(search::searchFor);
        simulated.setVisible(false);

        Header header = new Header(new H1("Rhinewatch"), search.field(), simulated, counts);
        header.getElement().appendChild(logoutForm());
        addClassName("watch");
        add(header, new Main(map, search.results()), new Aside(findings, transmissions));
    }

    private static Element logoutForm() {
        return new Element("form")
                .setAttribute("method", "post")
                .setAttribute("action", "/logout")
                .appendChild(new Element("button").setText("Log out"));
    }

    @Override
    protected void onAttach(AttachEvent event) {
        UI ui = event.getUI();
        watching = feed.watch(ui.accessLater(this::show, () -> {}));
    }

    @Override
    protected void onDetach(DetachEvent event) {
        if (watching != null) {
            watching.remove();
        }
    }

    private void show(Snapshot snapshot) {
        Cards cards = new Cards(snapshot.sites(), snapshot.time());
        map.show(snapshot);
        findings.show(snapshot.findings().stream().map(cards::of).toList());
        transmissions.show(snapshot.transmissions().stream().map(cards::of).toList());
        simulated.setVisible(snapshot.sites().stream().anyMatch(Site::simulated));
        counts.setText(Parts.count(snapshot.sites().size(), "site") + " · "
                + Parts.count(snapshot.vessels().size(), "AIS station") + " · times in UTC");
    }
}
