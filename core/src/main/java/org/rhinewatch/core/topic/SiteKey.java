package org.rhinewatch.core.topic;

import org.rhinewatch.core.site.SiteId;

/** A site's credentials as its site file holds them; the secret is in Base64. */
public record SiteKey(SiteId site, String id, String secret) {
    public SiteKey {
        if (!id.matches("[A-Za-z0-9-]{1,40}") || !secret.matches("[A-Za-z0-9_-]{43}")) {
            throw new IllegalArgumentException("key_id and key are not as the server issued them");
        }
    }

    @Override
    public String toString() {
        return "key " + id + " of site " + site;
    }
}
