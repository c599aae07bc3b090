package org.rhinewatch.web.shell;

import io.quarkus.vertx.http.runtime.filters.Filters;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/**
 * Drops the WebSocket handshake of a page that closed while its login was checked. Vaadin's push library takes one handshake
 * at a time and would wait for this one for ever, refusing everybody else's.
 */
@Singleton
class AbandonedHandshakes {
    /** After authentication (200), with nothing that waits between it and Vaadin's handshake (120). */
    private static final int PRIORITY = 121;

    void register(@Observes Filters filters) {
        filters.register(
                context -> {
                    if (!(context.request().headers().contains("Upgrade")
                            && context.response().closed())) {
                        context.next();
                    }
                },
                PRIORITY);
    }
}
