package org.rhinewatch.web.watch;

import com.vaadin.flow.component.html.Span;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Small pieces of the page. All text goes in as text, never as HTML. */
final class Parts {
    private Parts() {}

    static Span text(String className, String text) {
        Span span = new Span(text);
        span.addClassName(className);
        return span;
    }

    static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    static String joined(@Nullable Object... parts) {
        return Arrays.stream(parts)
                .filter(Objects::nonNull)
                .map(Object::toString)
                .collect(Collectors.joining(" · "));
    }
}
