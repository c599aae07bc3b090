package org.rhinewatch.web.access;

import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.vertx.ext.web.RoutingContext;
import java.security.Principal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.store.access.Actor;

/** Carries an {@link Actor} through the framework's identities. */
public final class Actors {
    private Actors() {}

    private record Known(Actor actor) implements Principal {
        @Override
        public String getName() {
            return actor.name();
        }
    }

    static SecurityIdentity identityOf(Optional<Actor> actor) {
        Actor known = actor.orElseThrow(AuthenticationFailedException::new);
        return QuarkusSecurityIdentity.builder()
                .setPrincipal(new Known(known))
                .addRole(known.role().toString())
                .build();
    }

    public static Actor of(SecurityIdentity identity) {
        return of(identity.getPrincipal()).orElseThrow(AuthenticationFailedException::new);
    }

    static Optional<Actor> of(@Nullable Principal principal) {
        return principal instanceof Known known ? Optional.of(known.actor) : Optional.empty();
    }

    static String addressOf(RoutingContext http) {
        return http.request().remoteAddress().hostAddress();
    }
}
