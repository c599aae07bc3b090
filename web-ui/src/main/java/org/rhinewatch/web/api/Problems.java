package org.rhinewatch.web.api;

import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.rhinewatch.store.db.StoreException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Answers every failure of a route with a {@link Problem}, never with a stack trace. */
class Problems {
    private static final Logger LOG = LoggerFactory.getLogger(Problems.class);

    @ServerExceptionMapper
    public Response refused(WebApplicationException refusal) {
        return Problem.of(refusal.getResponse().getStatus(), String.valueOf(refusal.getMessage()))
                .toResponse();
    }

    @ServerExceptionMapper
    public Response failed(RuntimeException failure) {
        if (failure instanceof StoreException store && !store.isCausedByData()) {
            LOG.warn("The database did not answer a request: {}", failure.getMessage());
            return Problem.of(503, "The database did not answer; try again.").toResponse();
        }
        LOG.error("A request failed", failure);
        return Problem.of(500, "The server failed; its log has the cause.").toResponse();
    }
}
