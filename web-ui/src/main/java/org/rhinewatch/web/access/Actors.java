package org.rhinewatch.web.access;

import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.vertx.ext.web.RoutingContext;
import java.security.Principal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.store.access.Actor;
import org.rhinewatch.store.access.Login;

/** Carries an {@link Actor} through the framework's identities. */
public final class Actors {
    private Actors() {}

    /** @param login null for a token */
    private record Known(Actor actor, @Nullable Login login) implements Principal {
        /** The framework's cookie holds this. An account's name would fit whoever gets that name next. */
        @Override
        public String getName() {
            return login != null ? login.id() : actor.name();
        }
    }

    static SecurityIdentity identityOf(Optional<Actor> actor) {
        return identityOf(new Known(actor.orElseThrow(AuthenticationFailedException::new), null));
    }

    static SecurityIdentity identityOfLogin(Optional<Login> login) {
        return identityOf(
                login.map(found -> new Known(found.actor(), found)).orElseThrow(AuthenticationFailedException::new));
    }

    private static SecurityIdentity identityOf(Known known) {
        return QuarkusSecurityIdentity.builder()
                .setPrincipal(known)
                .addRole(known.actor.role().toString())
                .build();
    }

    public static Actor of(SecurityIdentity identity) {
        if (identity.getPrincipal() instanceof Known known) {
            return known.actor;
        }
        throw new AuthenticationFailedException();
    }

    static Optional<Login> loginOf(@Nullable Principal principal) {
        return principal instanceof Known known ? Optional.ofNullable(known.login) : Optional.empty();
    }

    static String addressOf(RoutingContext http) {
        return http.request().remoteAddress().hostAddress();
    }
}
