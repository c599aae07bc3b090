package org.rhinewatch.core.topic;

import org.rhinewatch.core.site.SiteId;

/** A site's credentials as its site file holds them; the secret is in Base64. */
public record SiteKey(SiteId site, String id, String secret) {
    public static final String TOKEN_PREFIX = "site:";

    public SiteKey {
        if (!id.matches("[A-Za-z0-9-]{1,40}") || !secret.matches("[A-Za-z0-9_-]{43}")) {
            throw new IllegalArgumentException("key_id and key are not as the server issued them");
        }
    }

    /** With {@link #password}, its login at the embedded Kafka. */
    public String user() {
        return site + "/" + id;
    }

    /** Derived, so that a login does not give away the key that signs. */
    public String password() {
        return FrameSeal.mac(secret, "login", new byte[0]);
    }

    /** Its login at {@code POST /frames}. */
    public String token() {
        return TOKEN_PREFIX + user() + ":" + password();
    }

    @Override
    public String toString() {
        return "key " + id + " of site " + site;
    }
}
