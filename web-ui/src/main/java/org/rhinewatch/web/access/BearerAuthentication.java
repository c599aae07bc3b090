package org.rhinewatch.web.access;

import io.quarkus.security.credential.TokenCredential;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.request.TokenAuthenticationRequest;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.quarkus.vertx.http.runtime.security.HttpCredentialTransport;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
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
        return providers.authenticate(new TokenAuthenticationRequest(
                new TokenCredential(header.substring(SCHEME.length()).strip(), "bearer")));
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext context) {
        return Uni.createFrom().item(new ChallengeData(401, "WWW-Authenticate", "Bearer"));
    }

    @Override
    public Uni<Boolean> sendChallenge(RoutingContext context) {
        String path = context.normalizedPath();
        boolean forPrograms = path.startsWith("/api/") || path.startsWith("/q/");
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
        return DEFAULT_PRIORITY + 1;
    }
}
