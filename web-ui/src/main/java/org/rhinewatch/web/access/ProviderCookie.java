package org.rhinewatch.web.access;

import static java.util.Objects.requireNonNull;

import io.quarkus.oidc.AuthorizationCodeTokens;
import io.quarkus.oidc.OidcRequestContext;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.runtime.DefaultTokenStateManager;
import io.quarkus.oidc.runtime.OidcUtils;
import io.quarkus.security.AuthenticationFailedException;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.Priority;
import jakarta.enterprise.inject.Alternative;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.store.access.Login;
import org.rhinewatch.store.access.Logins;

/** Adds the login's id to the cookie with a provider's tokens, so that these are worth nothing once the login has ended. */
@Singleton
@Alternative
@Priority(1)
class ProviderCookie extends DefaultTokenStateManager {
    private static final String LOGIN = Login.class.getName();
    private static final String SEPARATOR = "~";

    private final Logins logins;
    private final PageGuard pages;

    ProviderCookie(Logins logins, PageGuard pages) {
        this.logins = logins;
        this.pages = pages;
    }

    /** Null while she comes straight from the provider. */
    static @Nullable Login loginOf(RoutingContext http) {
        return http.get(LOGIN);
    }

    static void setLogin(RoutingContext http, Login login) {
        http.put(LOGIN, login);
    }

    @Override
    public Uni<String> createTokenState(
            RoutingContext http,
            OidcTenantConfig config,
            AuthorizationCodeTokens tokens,
            OidcRequestContext<String> request) {
        String id = OidcUtils.encryptToken(requireNonNull(loginOf(http)).id(), http, config);
        return super.createTokenState(http, config, tokens, request).map(state -> id + SEPARATOR + state);
    }

    @Override
    public Uni<AuthorizationCodeTokens> getTokens(
            RoutingContext http,
            OidcTenantConfig config,
            String state,
            OidcRequestContext<AuthorizationCodeTokens> request) {
        String[] parts = state.split(SEPARATOR, 2);
        return request.runBlocking(() -> {
                    Login login = logins.use(OidcUtils.decryptToken(parts[0], http, config))
                            .orElseThrow(() -> {
                                BearerAuthentication.challengeAsAStranger(http);
                                return new AuthenticationFailedException();
                            });
                    setLogin(http, login);
                    return null;
                })
                .chain(() -> {
                    endIfRefused(http, requireNonNull(loginOf(http)));
                    return super.getTokens(http, config, parts[1], request);
                });
    }

    /** Once the provider no longer renews her tokens, her open pages must stop too. */
    private void endIfRefused(RoutingContext http, Login login) {
        http.addHeadersEndHandler(sending -> {
            if (http.user() == null) {
                http.vertx().executeBlocking(() -> {
                    pages.endLogin(login.id());
                    return true;
                });
            }
        });
    }
}
