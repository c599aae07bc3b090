package org.rhinewatch.web.page;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.Text;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds elements. A child is a component, a list, array or stream of children, null for none, or else text: never markup. */
public final class Html {
    private Html() {}

    /** @param selector a tag and its classes, as in "div.card.quiet" */
    public static HtmlContainer el(String selector, @Nullable Object... children) {
        String[] parts = selector.split("\\.", -1);
        HtmlContainer element = new HtmlContainer(parts[0]);
        Stream.of(parts).skip(1).forEach(element::addClassName);
        Arrays.stream(children).flatMap(Html::components).forEach(element::add);
        return element;
    }

    /** @param pairs each name followed by its value, or by null to leave it out */
    public static <C extends Component> C with(C component, @Nullable String... pairs) {
        for (int i = 0; i < pairs.length; i += 2) {
            if (pairs[i + 1] != null) {
                component.getElement().setAttribute(pairs[i], pairs[i + 1]);
            }
        }
        return component;
    }

    public static HtmlContainer link(String address, @Nullable Object... children) {
        return with(el("a", children), "href", address);
    }

    public static HtmlContainer buttonLink(String address, String text) {
        return with(link(address, text), "class", "button");
    }

    public static HtmlContainer button(String text, Runnable action) {
        HtmlContainer button = with(el("button", text), "type", "button");
        button.getElement().addEventListener("click", click -> action.run());
        return button;
    }

    public static HtmlContainer section(String title, @Nullable Object... children) {
        return el("section.panel", el("h2", title), Arrays.asList(children));
    }

    public static HtmlContainer hint(@Nullable Object... children) {
        return el("p.hint", children);
    }

    /** @param pairs each label followed by its value; a pair without a value is left out */
    public static HtmlContainer facts(@Nullable Object... pairs) {
        return el(
                "dl.facts",
                IntStream.range(0, pairs.length / 2)
                        .filter(i -> pairs[2 * i + 1] != null && !"".equals(pairs[2 * i + 1]))
                        .mapToObj(i -> List.of(el("dt", pairs[2 * i]), el("dd", pairs[2 * i + 1]))));
    }

    /** A state in words and by a sign; its colour only adds to that. */
    public static HtmlContainer badge(Tone tone, String text) {
        return el("span.badge." + tone.name().toLowerCase(Locale.ROOT), text);
    }

    public static String joined(@Nullable Object... parts) {
        return Arrays.stream(parts)
                .filter(Objects::nonNull)
                .map(Object::toString)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    public static String listed(Collection<?> items) {
        return items.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }

    public enum Tone {
        QUIET,
        GOOD,
        WARNING,
        DANGER
    }

    private static Stream<Component> components(@Nullable Object child) {
        if (child instanceof Object[] children) {
            return Arrays.stream(children).flatMap(Html::components);
        }
        if (child instanceof Collection<?> children) {
            return children.stream().flatMap(Html::components);
        }
        if (child instanceof Stream<?> children) {
            return children.flatMap(Html::components);
        }
        return child == null
                ? Stream.empty()
                : Stream.of(child instanceof Component component ? component : new Text(child.toString()));
    }
}
