package org.rhinewatch.web.access;

import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.quarkus.vertx.http.runtime.security.HttpCredentialTransport;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import org.rhinewatch.core.topic.SiteKey;
import org.rhinewatch.web.api.Problem;

/** Takes {@code Authorization: Bearer}, and answers programs with a 401 where people would get the login page. */
@Singleton
class BearerAuthentication implements HttpAuthenticationMechanism {
    private static final String SCHEME = "Bearer ";

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext context, IdentityProviderManager providers) {
        String header = context.request().getHeader("Authorization");
        if (header == null || !header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
            return Uni.createFrom().nullItem();
        }
        String token = header.substring(SCHEME.length()).strip();
        if (token.startsWith(SiteKey.TOKEN_PREFIX) && !context.normalizedPath().equals("/api/v1/frames")) {
            return Uni.createFrom().failure(new AuthenticationFailedException());
        }
        return providers.authenticate(new BearerRequest(token));
    }

    /** For a login that has ended. Its own mechanism would redirect even a page's own requests. */
    static void challengeAsAStranger(RoutingContext context) {
        context.remove(HttpAuthenticationMechanism.class.getName());
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext context) {
        return Uni.createFrom().item(new ChallengeData(401, "WWW-Authenticate", "Bearer"));
    }

    @Override
    public Uni<Boolean> sendChallenge(RoutingContext context) {
        // An open page whose login has ended would ask for ever after a 401. These are what make Vaadin load it anew.
        List<String> vaadinRequest = context.queryParam("v-r");
        if (vaadinRequest.contains("uidl") || vaadinRequest.contains("heartbeat")) {
            context.response()
                    .setStatusCode(vaadinRequest.contains("uidl") ? 200 : 403)
                    .end("Vaadin-Refresh");
            return Uni.createFrom().item(true);
        }
        String path = context.normalizedPath();
        boolean forPrograms = path.startsWith("/api/") || path.startsWith("/q/");
        // A page's own requests must not be remembered as the place to go to after the login.
        forPrograms |= !vaadinRequest.isEmpty()
                || path.startsWith("/VAADIN/")
                || !Objects.requireNonNullElse(context.request().getHeader("Sec-Fetch-Dest"), "document")
                        .equals("document");
        if (forPrograms) {
            Problem.of(401, "Send a valid token as 'Authorization: Bearer TOKEN'.")
                    .sendOn(context.response().putHeader("WWW-Authenticate", "Bearer"));
        }
        return Uni.createFrom().item(forPrograms);
    }

    @Override
    public Uni<HttpCredentialTransport> getCredentialTransport(RoutingContext context) {
        return Uni.createFrom()
                .item(new HttpCredentialTransport(HttpCredentialTransport.Type.AUTHORIZATION, "Bearer", "bearer"));
    }

    /** Before the form's, which would redirect. */
    @Override
    public int getPriority() {
        return 3 * DEFAULT_PRIORITY;
    }
}
