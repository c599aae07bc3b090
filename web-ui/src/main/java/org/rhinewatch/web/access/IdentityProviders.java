package org.rhinewatch.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.IdentityProvider;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.request.TrustedAuthenticationRequest;
import io.quarkus.security.identity.request.UsernamePasswordAuthenticationRequest;
import io.quarkus.vertx.http.runtime.security.HttpSecurityUtils;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.rhinewatch.core.topic.SiteKey;
import org.rhinewatch.store.access.Accounts;
import org.rhinewatch.store.access.Actor;
import org.rhinewatch.store.access.Login;
import org.rhinewatch.store.access.Logins;
import org.rhinewatch.store.access.Role;
import org.rhinewatch.store.access.Signing;
import org.rhinewatch.store.access.Tokens;

/** Checks the three kinds of credential. */
final class IdentityProviders {
    private IdentityProviders() {}

    @Singleton
    static class ByPassword implements IdentityProvider<UsernamePasswordAuthenticationRequest> {
        private final Logins logins;

        ByPassword(Logins logins) {
            this.logins = logins;
        }

        @Override
        public Class<UsernamePasswordAuthenticationRequest> getRequestType() {
            return UsernamePasswordAuthenticationRequest.class;
        }

        @Override
        public Uni<SecurityIdentity> authenticate(
                UsernamePasswordAuthenticationRequest request, AuthenticationRequestContext context) {
            String password = new String(request.getPassword().getPassword());
            String address = Actors.addressOf(HttpSecurityUtils.getRoutingContextAttribute(request));
            return context.runBlocking(() ->
                    Actors.identityOfLogin(logins.logIn(request.getUsername().strip(), password, address)));
        }
    }

    /** For a browser that shows the encrypted cookie of an earlier login. */
    @Singleton
    static class ByCookie implements IdentityProvider<TrustedAuthenticationRequest> {
        private final Logins logins;

        ByCookie(Logins logins) {
            this.logins = logins;
        }

        @Override
        public Class<TrustedAuthenticationRequest> getRequestType() {
            return TrustedAuthenticationRequest.class;
        }

        @Override
        public Uni<SecurityIdentity> authenticate(
                TrustedAuthenticationRequest request, AuthenticationRequestContext context) {
            return context.runBlocking(() -> {
                Optional<Login> login = logins.use(request.getPrincipal());
                if (login.isEmpty()) {
                    BearerAuthentication.challengeAsAStranger(HttpSecurityUtils.getRoutingContextAttribute(request));
                }
                return Actors.identityOfLogin(login);
            });
        }
    }

    @Singleton
    static class ByToken implements IdentityProvider<BearerRequest> {
        private final Tokens tokens;
        private final Signing signing;
        private final Optional<String> adminToken;

        ByToken(
                Signing signing,
                Tokens tokens,
                @ConfigProperty(name = "rhinewatch.admin-token") Optional<String> adminToken) {
            this.tokens = tokens;
            this.signing = signing;
            this.adminToken = adminToken;
        }

        @Override
        public Class<BearerRequest> getRequestType() {
            return BearerRequest.class;
        }

        @Override
        public Uni<SecurityIdentity> authenticate(BearerRequest request, AuthenticationRequestContext context) {
            String token = request.token;
            if (adminToken
                    .filter(admin -> MessageDigest.isEqual(token.getBytes(UTF_8), admin.getBytes(UTF_8)))
                    .isPresent()) {
                return Uni.createFrom()
                        .item(Actors.identityOf(
                                Optional.of(new Actor(Accounts.ADMIN, Role.ADMINISTRATOR, "RHINEWATCH_ADMIN_TOKEN"))));
            }
            return context.runBlocking(() ->
                    Actors.identityOf(token.startsWith(SiteKey.TOKEN_PREFIX) ? siteOf(token) : tokens.holderOf(token)));
        }

        private Optional<Actor> siteOf(String token) {
            String[] login = token.substring(SiteKey.TOKEN_PREFIX.length()).split(":", 2);
            return signing.keyring()
                    .admit(login[0], login[login.length - 1], Instant.now())
                    .map(site -> new Actor(site.text(), Role.SITE, login[0]));
        }
    }
}
