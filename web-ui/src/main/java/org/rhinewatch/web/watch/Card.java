package org.rhinewatch.web.watch;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.NativeButton;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a list, as plain values, so that an unchanged one is not sent again.
 *
 * @param sought what a click on the headline searches for, if it names somebody
 */
record Card(
        String id,
        Tone tone,
        String when,
        String where,
        String headline,
        @Nullable String sought,
        List<String> lines) {

    enum Tone {
        PLAIN,
        WARNING,
        DISTRESS
    }

    Component render(Consumer<String> search) {
        ListItem item = new ListItem(new Div(Parts.text("where", where), Parts.text("when", when)));
        item.addClassNames("card", tone.name().toLowerCase(Locale.ROOT));
        String target = sought;
        Component title =
                target == null ? new Div(headline) : new NativeButton(headline, click -> search.accept(target));
        title.addClassName("headline");
        item.add(title);
        lines.forEach(line -> item.add(Parts.text("line", line)));
        return item;
    }
}
