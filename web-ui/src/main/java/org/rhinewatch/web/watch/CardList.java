package org.rhinewatch.web.watch;

import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.with;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HtmlContainer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** A titled list that sends the browser only the entries that came or went. */
final class CardList<T> extends HtmlContainer {
    private final HtmlContainer list = with(el("ul"), "tabindex", "0");
    private final HtmlContainer empty;
    private final Map<T, Component> shown = new HashMap<>();

    CardList(String id, String title, String whenEmpty) {
        super("section");
        setId(id);
        empty = el("p.empty", whenEmpty);
        add(el("h2", title), empty, with(list, "aria-label", title));
    }

    /** Items that stay must keep their order. */
    void show(List<T> items, Function<T, Component> entry) {
        Set<T> gone = new HashSet<>(shown.keySet());
        items.forEach(gone::remove);
        gone.forEach(item -> list.remove(shown.remove(item)));
        for (int place = 0; place < items.size(); place++) {
            T item = items.get(place);
            if (!shown.containsKey(item)) {
                Component component = entry.apply(item);
                shown.put(item, component);
                list.addComponentAtIndex(place, component);
            }
        }
        empty.setVisible(items.isEmpty());
    }
}
