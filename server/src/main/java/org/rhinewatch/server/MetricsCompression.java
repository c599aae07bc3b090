package org.rhinewatch.server;

import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Quarkus lifts its ban on compressing the metrics only after it has answered, in a race with the thread that compresses. */
@Singleton
class MetricsCompression {
    private static final int BEFORE_THE_ANSWER = -3;

    void register(@Observes Router router) {
        router.route("/q/metrics").order(BEFORE_THE_ANSWER).handler(context -> {
            context.addHeadersEndHandler(sending -> context.response().headers().remove("Content-Encoding"));
            context.next();
        });
    }
}
