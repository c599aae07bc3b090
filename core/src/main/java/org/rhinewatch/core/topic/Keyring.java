package org.rhinewatch.core.topic;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rhinewatch.core.site.SiteId;

/**
 * All that is needed to tell a valid site key: the secret, and the times at which a site's earlier keys were revoked.
 *
 * @param published when the signing topic got each revocation, for those who read it there
 */
public record Keyring(SigningSecret secret, List<Revocation> revocations, Map<Revocation, Instant> published) {
    /** A revocation refuses records from so long after its publication, so that all readers know of it by then. */
    public static final Duration NOTICE = Duration.ofMillis(1_500);

    /** The key with which the server signs what it was given over HTTP. */
    public static final String SERVERS_OWN = "http";

    public record Revocation(SiteId site, Instant time) {
        boolean covers(SiteId holder, String keyId) {
            return site.equals(holder) && !keyId.equals(SERVERS_OWN) && issuedMs(keyId) <= time.toEpochMilli();
        }
    }

    public Keyring(SigningSecret secret, List<Revocation> revocations) {
        this(secret, revocations, Map.of());
    }

    public static Keyring of(SigningSecret secret) {
        return new Keyring(secret, List.of());
    }

    /** A key's id begins with the time of its issue, so no list of keys is needed. */
    public SiteKey issue(SiteId site, Instant now, String random) {
        return secret.keyOf(site, now.toEpochMilli() + "-" + random);
    }

    public boolean isRevoked(SiteId site, String keyId, Instant at) {
        return revocations.stream()
                .anyMatch(revocation -> revocation.covers(site, keyId) && !revocation.time.isAfter(at));
    }

    /** @param stamp the broker's, on a record that this key signed */
    boolean refusesRecord(SiteKey key, Instant stamp) {
        return published.entrySet().stream()
                .anyMatch(known -> known.getKey().covers(key.site(), key.id())
                        && !known.getValue().plus(NOTICE).isAfter(stamp));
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
