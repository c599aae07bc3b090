package org.rhinewatch.web.access;

import static java.util.Objects.requireNonNull;

import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.SecurityIdentityAugmentor;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.quarkus.vertx.http.runtime.security.HttpSecurityUtils;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.rhinewatch.store.access.Accounts;
import org.rhinewatch.store.access.Login;
import org.rhinewatch.store.access.Logins;

/** An OpenID Connect provider says who someone is. The account of that name says what she may do, and without one she stays out. */
@Singleton
class SingleSignOn implements SecurityIdentityAugmentor {
    private final Logins logins;
    private final String claim;

    SingleSignOn(
            Logins logins,
            @ConfigProperty(name = "rhinewatch.oidc.claim", defaultValue = "preferred_username") String claim) {
        this.logins = logins;
        this.claim = claim;
    }

    /** The framework calls the other, with the request. */
    @Override
    public Uni<SecurityIdentity> augment(SecurityIdentity identity, AuthenticationRequestContext context) {
        return augment(identity, context, Map.of());
    }

    @Override
    public Uni<SecurityIdentity> augment(
            SecurityIdentity identity, AuthenticationRequestContext context, Map<String, Object> attributes) {
        if (!(identity.getPrincipal() instanceof JsonWebToken token)) {
            return Uni.createFrom().item(identity);
        }
        RoutingContext http = requireNonNull(HttpSecurityUtils.getRoutingContextAttribute(attributes));
        Optional<String> name = token.claim(claim).map(Object::toString).filter(given -> !given.equals(Accounts.ADMIN));
        return context.runBlocking(() -> {
            Login known = ProviderCookie.loginOf(http);
            Login login = name.flatMap(given -> known == null
                            ? logins.logInVouched(given, Actors.addressOf(http))
                            : Optional.of(known)
                                    .filter(hers -> hers.actor().name().equals(given)))
                    .orElseThrow(() -> new AuthenticationFailedException("no account fits the claim " + claim));
            ProviderCookie.setLogin(http, login);
            return Actors.identityOfLogin(Optional.of(login));
        });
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
