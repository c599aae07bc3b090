package org.rhinewatch.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.IdentityProvider;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.request.TokenAuthenticationRequest;
import io.quarkus.security.identity.request.TrustedAuthenticationRequest;
import io.quarkus.security.identity.request.UsernamePasswordAuthenticationRequest;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.rhinewatch.store.access.Accounts;

/** Checks the three kinds of credential. */
final class IdentityProviders {
    private IdentityProviders() {}

    private static SecurityIdentity identityOf(Optional<String> name) {
        return QuarkusSecurityIdentity.builder()
                .setPrincipal(new QuarkusPrincipal(name.orElseThrow(AuthenticationFailedException::new)))
                .build();
    }

    @Singleton
    static class ByPassword implements IdentityProvider<UsernamePasswordAuthenticationRequest> {
        private final Accounts accounts;

        ByPassword(Accounts accounts) {
            this.accounts = accounts;
        }

        @Override
        public Class<UsernamePasswordAuthenticationRequest> getRequestType() {
            return UsernamePasswordAuthenticationRequest.class;
        }

        @Override
        public Uni<SecurityIdentity> authenticate(
                UsernamePasswordAuthenticationRequest request, AuthenticationRequestContext context) {
            String password = new String(request.getPassword().getPassword());
            return context.runBlocking(() -> identityOf(
                    Optional.of(request.getUsername().strip()).filter(name -> accounts.hasPassword(name, password))));
        }
    }

    /** For a browser that shows the encrypted cookie of an earlier login. */
    @Singleton
    static class ByCookie implements IdentityProvider<TrustedAuthenticationRequest> {
        private final Accounts accounts;

        ByCookie(Accounts accounts) {
            this.accounts = accounts;
        }

        @Override
        public Class<TrustedAuthenticationRequest> getRequestType() {
            return TrustedAuthenticationRequest.class;
        }

        @Override
        public Uni<SecurityIdentity> authenticate(
                TrustedAuthenticationRequest request, AuthenticationRequestContext context) {
            return context.runBlocking(
                    () -> identityOf(Optional.of(request.getPrincipal()).filter(accounts::exists)));
        }
    }

    @Singleton
    static class ByToken implements IdentityProvider<TokenAuthenticationRequest> {
        private final Accounts accounts;
        private final Optional<String> adminToken;

        ByToken(Accounts accounts, @ConfigProperty(name = "rhinewatch.admin-token") Optional<String> adminToken) {
            this.accounts = accounts;
            this.adminToken = adminToken;
        }

        @Override
        public Class<TokenAuthenticationRequest> getRequestType() {
            return TokenAuthenticationRequest.class;
        }

        @Override
        public Uni<SecurityIdentity> authenticate(
                TokenAuthenticationRequest request, AuthenticationRequestContext context) {
            String token = request.getToken().getToken();
            if (adminToken
                    .filter(admin -> MessageDigest.isEqual(token.getBytes(UTF_8), admin.getBytes(UTF_8)))
                    .isPresent()) {
                return Uni.createFrom().item(identityOf(Optional.of("admin")));
            }
            return context.runBlocking(() -> identityOf(accounts.nameOfToken(token)));
        }
    }
}
