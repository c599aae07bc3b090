package org.rhinewatch.web.watch;

import static java.util.Objects.requireNonNullElse;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.DescriptionList;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.rhinewatch.core.identity.Country;
import org.rhinewatch.core.identity.LinkKind;
import org.rhinewatch.core.river.CentreLine;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.store.identity.Identities;
import org.rhinewatch.store.identity.Identity;
import org.rhinewatch.store.identity.Match;
import org.rhinewatch.store.page.Page;
import org.rhinewatch.store.page.Selection;

/** The search box and its answers, each identifier with its basis. */
final class VesselSearch {
    private static final int SHOWN = 10;
    private static final Map<LinkKind, String> LABELS = new EnumMap<>(
            Map.of(LinkKind.MMSI, "MMSI", LinkKind.CALLSIGN, "Call sign", LinkKind.ENI, "ENI", LinkKind.ATIS, "ATIS"));

    private final Identities identities;
    private final Consumer<Position> showOnMap;
    private final TextField field = new TextField();
    private final Div results = new Div();

    VesselSearch(Identities identities, Consumer<Position> showOnMap) {
        this.identities = identities;
        this.showOnMap = showOnMap;
        field.setId("search");
        field.setPlaceholder("Name, call sign, ATIS code, MMSI or ENI");
        field.setAriaLabel("Search vessels");
        field.setClearButtonVisible(true);
        field.setMaxLength(100);
        field.setValueChangeMode(ValueChangeMode.LAZY);
        field.addValueChangeListener(change -> answer(change.getValue()));
        results.setId("results");
        results.setVisible(false);
    }

    Component field() {
        return field;
    }

    Component results() {
        return results;
    }

    void searchFor(String text) {
        field.setValue(text);
    }

    private void answer(String text) {
        results.removeAll();
        results.setVisible(!text.isBlank());
        if (text.isBlank()) {
            return;
        }
        Page<Identity> found = identities.search(text, Selection.first(SHOWN));
        boolean exact = true;
        for (Identity identity : found.items()) {
            if (exact && identity.match() == Match.TYPO) {
                results.add(Parts.text("empty", "No vessel matches as typed. These differ in one character:"));
                exact = false;
            }
            results.add(describe(identity));
        }
        if (found.items().isEmpty()) {
            results.add(Parts.text("empty", "No vessel matches."));
        } else if (found.next() != null) {
            results.add(Parts.text("empty", "More vessels match; type more."));
        }
    }

    private Component describe(Identity identity) {
        boolean derived = identity.match() == Match.DERIVED;
        Div card = new Div(Parts.text(
                "headline", requireNonNullElse(identity.name(), derived ? "No known vessel" : "Name not heard")));
        card.addClassName("identity");
        DescriptionList facts = new DescriptionList();
        Set<String> listed = new HashSet<>();
        LABELS.forEach((kind, label) -> identity.links().stream()
                .filter(link -> link.kind() == kind && listed.add(kind + link.value()))
                .forEach(link -> facts.add(
                        new DescriptionList.Term(label),
                        new DescriptionList.Description(
                                Parts.text("value", link.value()),
                                Parts.text("line", link.basis().explanation())))));
        if (identity.country() != null) {
            facts.add(
                    new DescriptionList.Term("Country"),
                    new DescriptionList.Description(
                            Parts.text("value", new Country(identity.country()).name(Locale.ENGLISH))));
        }
        card.add(facts);
        identity.remarks().forEach(remark -> card.add(Parts.text("line", remark)));
        Position position = identity.position();
        if (position != null) {
            String where = CentreLine.near(position).map(km -> ": " + km).orElse("");
            card.add(new NativeButton("Show on map" + where, click -> showOnMap.accept(position)));
        }
        return card;
    }
}
