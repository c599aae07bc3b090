package org.rhinewatch.web.access;

import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.communication.IndexHtmlResponse;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.stream.Collectors;
import org.rhinewatch.store.access.Secrets;
import org.rhinewatch.store.site.ChartLayers;

/** The strictest content security policy that Vaadin runs under. Only the declared chart layers' hosts are added, for images. */
@Singleton
class ContentPolicy {
    private final ChartLayers layers;

    ContentPolicy(ChartLayers layers) {
        this.layers = layers;
    }

    void install(@Observes ServiceInitEvent start) {
        start.addIndexHtmlRequestListener(this::apply);
    }

    private void apply(IndexHtmlResponse page) {
        String nonce = Secrets.generate(24);
        String charts = layers.all().stream()
                .map(layer -> " " + layer.url().replaceFirst("(//[^/]+)/.*", "$1"))
                .distinct()
                .collect(Collectors.joining());
        // Or Back after logging out would show this page from the cache, with nobody to fill it.
        page.getVaadinResponse().setHeader("Cache-Control", "no-store");
        page.getDocument().getElementsByTag("script").attr("nonce", nonce);
        page.getVaadinResponse()
                .setHeader(
                        "Content-Security-Policy",
                        "default-src 'self'; script-src 'self' 'nonce-" + nonce
                                + "' 'unsafe-eval'; style-src 'self' 'unsafe-inline'; img-src 'self' data:" + charts
                                + "; font-src 'self' data:; object-src 'none'; base-uri 'self'; frame-ancestors 'none'");
    }
}
