package org.rhinewatch.web.shell;

import com.vaadin.flow.component.page.AppShellConfigurator;
import com.vaadin.flow.component.page.Inline;
import com.vaadin.flow.component.page.Push;
import com.vaadin.flow.server.AppShellSettings;
import java.util.List;

/** What every page loads. */
@Push
public class AppShell implements AppShellConfigurator {
    @Override
    public void configurePage(AppShellSettings settings) {
        settings.addFavIcon("icon", "icon.svg", "any");
        settings.addLink("stylesheet", "/webjars/leaflet/1.9.4/dist/leaflet.css");
        settings.addLink("stylesheet", "/webjars/uplot/1.6.30/dist/uPlot.min.css");
        List.of("base", "pages", "watch").forEach(sheet -> settings.addLink("stylesheet", "/style/" + sheet + ".css"));
        // The first runs before anything is drawn or asked of the server, which needs its cookie.
        settings.addInlineWithContents(
                "<script src=\"/script/preferences.js\"></script><script type=\"module\" src=\"/script/widgets.js\"></script>",
                Inline.Wrapping.NONE);
    }
}
