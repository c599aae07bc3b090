package org.rhinewatch.core.topic;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.rhinewatch.core.site.SiteId;

/** All that is needed to tell a valid site key: the secret, and the times at which a site's earlier keys were revoked. */
public record Keyring(SigningSecret secret, List<Revocation> revocations) {
    /** The key with which the server signs what it was given over HTTP. */
    public static final String SERVERS_OWN = "http";

    public record Revocation(SiteId site, Instant time) {}

    public static Keyring of(SigningSecret secret) {
        return new Keyring(secret, List.of());
    }

    /** A key's id begins with the time of its issue, so no list of keys is needed. */
    public SiteKey issue(SiteId site, Instant now, String random) {
        return secret.keyOf(site, now.toEpochMilli() + "-" + random);
    }

    public boolean isRevoked(SiteId site, String keyId, Instant at) {
        for (Revocation revocation : revocations) {
            if (revocation.site.equals(site)
                    && !revocation.time.isAfter(at)
                    && !keyId.equals(SERVERS_OWN)
                    && issuedMs(keyId) <= revocation.time.toEpochMilli()) {
                return true;
            }
        }
        return false;
    }

    /** The site, if this is the {@link SiteKey#user} and {@link SiteKey#password} of a key that is valid now. */
    public Optional<SiteId> admit(String user, String password, Instant now) {
        String[] parts = user.split("/", 2);
        try {
            SiteKey key = secret.keyOf(new SiteId(parts[0]), parts[parts.length - 1]);
            return MessageDigest.isEqual(key.password().getBytes(UTF_8), password.getBytes(UTF_8))
                            && !isRevoked(key.site(), key.id(), now)
                    ? Optional.of(key.site())
                    : Optional.empty();
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }

    private static long issuedMs(String keyId) {
        return keyId.matches("\\d{13}-.*") ? Long.parseLong(keyId.substring(0, 13)) : 0;
    }
}
