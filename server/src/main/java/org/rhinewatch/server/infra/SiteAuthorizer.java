package org.rhinewatch.server.infra;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.apache.kafka.metadata.authorizer.StandardAuthorizer;
import org.apache.kafka.server.authorizer.Action;
import org.apache.kafka.server.authorizer.AuthorizableRequestContext;
import org.apache.kafka.server.authorizer.AuthorizationResult;
import org.rhinewatch.core.site.SiteId;

/**
 * Refuses a revoked site's requests on a connection that is already open. That begins before the readers of frames refuse
 * its records, so the site keeps whatever they would not have taken.
 */
public final class SiteAuthorizer extends StandardAuthorizer {
    @Override
    public List<AuthorizationResult> authorize(AuthorizableRequestContext request, List<Action> actions) {
        String[] login = request.principal().getName().split("/", 2);
        boolean revoked = login.length == 2
                && SiteLogin.keyring()
                        .filter(keys -> keys.isRevoked(new SiteId(login[0]), login[1], Instant.now()))
                        .isPresent();
        return revoked
                ? Collections.nCopies(actions.size(), AuthorizationResult.DENIED)
                : super.authorize(request, actions);
    }
}
