package org.rhinewatch.web.api;

import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Semaphore;

/** Bounds the rate of each address's requests, and the memory that all uploads together may take. */
@Singleton
class Throttle {
    private static final int REQUESTS_A_SECOND = 500;
    private static final int UPLOADS_MB = 200;
    private static final int UNDECLARED_MB = 64;

    /** After authentication, so that strangers cannot use up the memory's share, and before the body is read. */
    private static final int ORDER = -2;

    private final Semaphore uploadsMb = new Semaphore(UPLOADS_MB);
    private final Map<String, Integer> requests = new HashMap<>();
    private long second;

    void register(@Observes Router router) {
        router.route("/api/*").order(ORDER).handler(this::admit);
    }

    private void admit(RoutingContext context) {
        int megabytes = megabytesOf(context);
        if (!count(context.request().remoteAddress().hostAddress())) {
            refuse(context, "Over " + REQUESTS_A_SECOND + " requests came from this address in a second.");
        } else if (!uploadsMb.tryAcquire(megabytes)) {
            refuse(context, "Other uploads are under way; send this one again in a moment.");
        } else {
            context.addEndHandler(ended -> uploadsMb.release(megabytes));
            context.next();
        }
    }

    private static int megabytesOf(RoutingContext context) {
        String length = context.request().getHeader("Content-Length");
        if (length != null && length.matches("\\d{1,18}")) {
            return (int) Math.min(UNDECLARED_MB, Long.parseLong(length) >> 20);
        }
        return Set.of(HttpMethod.POST, HttpMethod.PUT)
                                .contains(context.request().method())
                        && (context.request().getHeader("Transfer-Encoding") != null
                                || context.request().version() == io.vertx.core.http.HttpVersion.HTTP_2)
                ? UNDECLARED_MB
                : 0;
    }

    private synchronized boolean count(String address) {
        long now = System.nanoTime() / 1_000_000_000;
        if (now != second) {
            second = now;
            requests.clear();
        }
        return requests.merge(address, 1, Integer::sum) <= REQUESTS_A_SECOND;
    }

    private static void refuse(RoutingContext context, String sentence) {
        context.request().resume();
        Problem.of(429, sentence).sendOn(context.response().putHeader("Retry-After", "2"));
    }
}
