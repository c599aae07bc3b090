package org.rhinewatch.web.access;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.rhinewatch.web.api.Problem;

/** Refuses forms that another site's page submits, such as a login under a stranger's name. Cookies do not cover those. */
@Singleton
class OtherSites {
    /** Ahead of authentication, which takes the login form. */
    static final int AHEAD_OF_AUTHENTICATION = 900;

    void register(@Observes Filters filters) {
        filters.register(
                context -> {
                    if (isForeign(context.request())) {
                        Problem.of(403, "This request came from another site's page.")
                                .sendOn(context.response());
                    } else {
                        context.next();
                    }
                },
                AHEAD_OF_AUTHENTICATION);
    }

    /** Browsers tell the origin's relation only to HTTPS and loopback. Programs tell nothing, and are no danger here. */
    private static boolean isForeign(HttpServerRequest request) {
        if (request.method().equals(HttpMethod.GET) || request.method().equals(HttpMethod.HEAD)) {
            return false;
        }
        String relation = request.getHeader("Sec-Fetch-Site");
        if (relation != null) {
            return !relation.equals("same-origin") && !relation.equals("none");
        }
        String origin = request.getHeader("Origin");
        return origin != null && !origin.endsWith("://" + request.getHeader("Host"));
    }
}
