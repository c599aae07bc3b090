package org.rhinewatch.web.access;

import io.quarkus.security.identity.request.BaseAuthenticationRequest;

/** An API token. OpenID Connect uses the framework's own request for tokens, and neither may be handed the other's. */
final class BearerRequest extends BaseAuthenticationRequest {
    final String token;

    BearerRequest(String token) {
        this.token = token;
    }
}
