package org.rhinewatch.web.access;

import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.SecurityIdentityAugmentor;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.rhinewatch.store.access.Accounts;

/** An OpenID Connect provider says who someone is. The account of that name says what she may do, and without one she stays out. */
@Singleton
class SingleSignOn implements SecurityIdentityAugmentor {
    private final Accounts accounts;
    private final String claim;

    SingleSignOn(
            Accounts accounts,
            @ConfigProperty(name = "rhinewatch.oidc.claim", defaultValue = "preferred_username") String claim) {
        this.accounts = accounts;
        this.claim = claim;
    }

    @Override
    public Uni<SecurityIdentity> augment(SecurityIdentity identity, AuthenticationRequestContext context) {
        if (!(identity.getPrincipal() instanceof JsonWebToken token)) {
            return Uni.createFrom().item(identity);
        }
        Optional<String> name = token.claim(claim).map(Object::toString).filter(given -> !given.equals(Accounts.ADMIN));
        return context.runBlocking(() -> Actors.identityOf(Optional.of(name.flatMap(accounts::find)
                .orElseThrow(() -> new AuthenticationFailedException("no account fits the claim " + claim))
                .asActor())));
    }

    /** The framework would answer with an empty page. */
    void explainRefusals(@Observes Filters filters) {
        filters.register(
                context -> {
                    if (context.normalizedPath().equals("/login/oidc")) {
                        context.addHeadersEndHandler(sending -> {
                            if (context.response().getStatusCode() == 401) {
                                context.response().setStatusCode(303).putHeader("Location", "/login?refused");
                            }
                        });
                    }
                    context.next();
                },
                OtherSites.AHEAD_OF_AUTHENTICATION);
    }
}
