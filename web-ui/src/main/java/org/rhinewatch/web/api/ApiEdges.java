package org.rhinewatch.web.api;

import static java.util.Objects.requireNonNullElse;

import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** What requests need that never reach a route of ours. */
@Singleton
class ApiEdges {
    private static final long MAX_BODY_BYTES = 64L << 20;
    /** Just before Quarkus's own check of the size, which answers without a word. */
    private static final int BEFORE_UPLOAD_LIMIT = -3;
    /** After the REST routes and before Vaadin, which would answer any address with a page. */
    private static final int BEFORE_PAGES = 9_000;

    void register(@Observes Router router) {
        router.route("/api/*").order(BEFORE_UPLOAD_LIMIT).handler(ApiEdges::refuseLargeBody);
        router.route("/api/*")
                .order(BEFORE_PAGES)
                .handler(context -> Problem.of(404, "There is no such route; /api/v1/openapi lists them.")
                        .sendOn(context.response()));
    }

    private static void refuseLargeBody(RoutingContext context) {
        String length = requireNonNullElse(context.request().getHeader("Content-Length"), "0");
        if (length.matches("\\d{1,18}") && Long.parseLong(length) > MAX_BODY_BYTES) {
            context.addEndHandler(sent -> context.request().connection().close());
            Problem.of(413, "The body is larger than 64 MB; send it in parts.")
                    .sendOn(context.response().putHeader("Connection", "close"));
        } else {
            context.next();
        }
    }
}
