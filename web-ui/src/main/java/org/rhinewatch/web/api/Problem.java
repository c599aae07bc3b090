package org.rhinewatch.web.api;

import jakarta.ws.rs.core.Response;
import org.rhinewatch.core.json.Json;

/** An error as RFC 9457 describes it. */
public record Problem(String type, String title, int status, String detail) {
    public static final String MEDIA_TYPE = "application/problem+json";

    public static Problem of(int status, String detail) {
        Response.Status known = Response.Status.fromStatusCode(status);
        return new Problem("about:blank", known == null ? "Error" : known.getReasonPhrase(), status, detail);
    }

    public void sendOn(io.vertx.core.http.HttpServerResponse response) {
        response.setStatusCode(status).putHeader("Content-Type", MEDIA_TYPE).end(Json.text(this));
    }

    Response toResponse() {
        return Response.status(status).type(MEDIA_TYPE).entity(Json.text(this)).build();
    }
}
