package org.rhinewatch.web.page;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.VaadinRequest;
import jakarta.servlet.http.Cookie;
import java.time.ZoneId;
import java.util.Collections;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.rhinewatch.web.access.Visitor;

/** Who is looking, and in which language and time zone. The browser keeps both in cookies. */
public record Viewer(String name, Locale language, ZoneId zone) {
    public static Viewer current() {
        UI ui = UI.getCurrent();
        Viewer viewer = ComponentUtil.getData(ui, Viewer.class);
        if (viewer == null) {
            viewer = of(VaadinRequest.getCurrent());
            ComponentUtil.setData(ui, Viewer.class, viewer);
        }
        return viewer;
    }

    private static Viewer of(VaadinRequest request) {
        String language = Stream.concat(
                        cookie(request, "language").stream(),
                        Collections.list(request.getLocales()).stream().map(Locale::getLanguage))
                .filter(Words.LANGUAGES::contains)
                .findFirst()
                .orElse("en");
        String zone = cookie(request, "zone")
                .filter(id -> id.contains("/") && ZoneId.getAvailableZoneIds().contains(id))
                .orElse("UTC");
        // British English, for its days before months and its 24 hours.
        return new Viewer(
                Visitor.current().actor().name(),
                language.equals("en") ? Locale.UK : Locale.forLanguageTag(language),
                ZoneId.of(zone));
    }

    private static Optional<String> cookie(VaadinRequest request, String name) {
        return Stream.ofNullable(request.getCookies())
                .flatMap(Stream::of)
                .filter(cookie -> cookie.getName().equals("rhinewatch-" + name))
                .map(Cookie::getValue)
                .findFirst();
    }
}
