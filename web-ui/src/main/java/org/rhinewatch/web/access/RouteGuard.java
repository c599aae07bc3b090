package org.rhinewatch.web.access;

import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.ForbiddenException;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ResourceInfo;
import java.lang.reflect.AnnotatedElement;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.rhinewatch.store.access.Actor;
import org.rhinewatch.store.access.Audit;
import org.rhinewatch.store.access.Changes;
import org.rhinewatch.store.access.Role;

/** Holds every request to the API against its role, and notes it in the audit trail before its answer leaves. */
class RouteGuard {
    private static final String CALL = RouteGuard.class.getName();
    /** Sites send these all day, and they are kept anyway. */
    private static final String FRAME_UPLOAD = "POST /frames";

    private static final Set<String> DOCUMENTS = Set.of(
            "GET /cases/{id}/report",
            "GET /cases/{id}/letter",
            "POST /cases/{id}/bundles",
            "GET /bundles/{id}",
            "GET /vessels/{id}/data");

    private final SecurityIdentity identity;
    private final Audit audit;

    RouteGuard(SecurityIdentity identity, Audit audit) {
        this.identity = identity;
        this.audit = audit;
    }

    private record Call(Actor actor, Audit.Kind kind, String action, String address, Changes changes) {}

    /** By the method that was matched, not by the address, which can be spelt in many ways. */
    @ServerRequestFilter
    public void admit(ContainerRequestContext request, ResourceInfo resource, RoutingContext http) {
        Actor actor = Actors.of(identity);
        String method = request.getMethod().equals(HttpMethod.HEAD) ? HttpMethod.GET : request.getMethod();
        String route = method + " " + templateOf(resource);
        Map<String, List<String>> query = request.getUriInfo().getQueryParameters();
        Right right = RouteRights.of(route, query);
        boolean allowed = right.isHeldBy(actor.role()) || (actor.role() == Role.SITE && route.equals(FRAME_UPLOAD));
        (allowed ? kindOf(route, right, query) : Optional.of(Audit.Kind.REFUSAL))
                .ifPresent(kind -> request.setProperty(
                        CALL, new Call(actor, kind, action(request), Actors.addressOf(http), Changes.ofThisRequest())));
        if (!allowed) {
            throw new ForbiddenException("The role " + actor.role() + " may not use " + route + ".");
        }
    }

    @ServerResponseFilter
    public void note(ContainerRequestContext request, ContainerResponseContext response) {
        if (request.getProperty(CALL) instanceof Call call) {
            // Should this fail, the answer is a problem, which comes through here again.
            request.removeProperty(CALL);
            audit.note(call.kind, call.actor, call.address, call.action, response.getStatus(), call.changes.all());
        }
    }

    private static Optional<Audit.Kind> kindOf(String route, Right right, Map<String, List<String>> query) {
        if (DOCUMENTS.contains(route)) {
            return Optional.of(Audit.Kind.EXPORT);
        }
        if (!route.startsWith("GET ")) {
            return route.equals(FRAME_UPLOAD) ? Optional.empty() : Optional.of(Audit.Kind.CHANGE);
        }
        if (query.getOrDefault("format", List.of()).stream().anyMatch(format -> format.matches("(?i)csv.*|xlsx"))) {
            return Optional.of(Audit.Kind.EXPORT);
        }
        return right == Right.STATISTICS ? Optional.empty() : Optional.of(Audit.Kind.LOOKUP);
    }

    /** Without the body, which may hold a password. */
    private static String action(ContainerRequestContext request) {
        String query = request.getUriInfo().getQueryParameters().entrySet().stream()
                .filter(parameter -> !parameter.getKey().equals("cursor"))
                .flatMap(parameter -> parameter.getValue().stream().map(value -> parameter.getKey() + "=" + value))
                .sorted(Comparator.comparing(String::length))
                .collect(Collectors.joining("&"));
        return request.getMethod() + " " + request.getUriInfo().getPath().replaceFirst("^/api/v1", "")
                + (query.isEmpty() ? "" : "?" + query);
    }

    private static String templateOf(ResourceInfo resource) {
        return Stream.<AnnotatedElement>of(resource.getResourceClass(), resource.getResourceMethod())
                .flatMap(element -> Stream.ofNullable(element.getAnnotation(Path.class)))
                .map(Path::value)
                .collect(Collectors.joining("/"))
                .replaceFirst("^/api/v1", "");
    }
}
