package org.rhinewatch.web.watch;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** A titled list that sends the browser only the cards that came or went. */
final class CardList extends Section {
    private final UnorderedList list = new UnorderedList();
    private final Span empty;
    private final Consumer<String> search;
    private final Map<Card, Component> shown = new HashMap<>();

    CardList(String id, String title, String whenEmpty, Consumer<String> search) {
        this.search = search;
        setId(id);
        empty = Parts.text("empty", whenEmpty);
        add(new H2(title), empty, list);
    }

    /** Cards that stay must keep their order. */
    void show(List<Card> cards) {
        Set<Card> gone = new HashSet<>(shown.keySet());
        cards.forEach(gone::remove);
        gone.forEach(card -> list.remove(shown.remove(card)));
        for (int place = 0; place < cards.size(); place++) {
            Card card = cards.get(place);
            if (!shown.containsKey(card)) {
                Component component = card.render(search);
                shown.put(card, component);
                list.addComponentAtIndex(place, component);
            }
        }
        empty.setVisible(cards.isEmpty());
    }
}
