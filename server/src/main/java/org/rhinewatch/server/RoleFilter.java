package org.rhinewatch.server;

import io.quarkus.vertx.http.runtime.filters.Filters;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.rhinewatch.web.api.Problem;

/** Vaadin starts in every process, so one without the web role must refuse its pages itself. */
@Singleton
class RoleFilter {
    /** Ahead of authentication, which needs the database. */
    private static final int PRIORITY = 1_000;

    void register(@Observes Filters filters, ServerConfig config) {
        if (!config.roles().contains(Role.WEB)) {
            filters.register(
                    context -> {
                        if (context.normalizedPath().matches("/q/health/(live|ready)")) {
                            context.request().headers().remove("Authorization").remove("Cookie");
                            context.next();
                        } else {
                            Problem.of(404, "This process does not have the web role.")
                                    .sendOn(context.response());
                        }
                    },
                    PRIORITY);
        }
    }
}
