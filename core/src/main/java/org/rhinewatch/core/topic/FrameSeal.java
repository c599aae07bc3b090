package org.rhinewatch.core.topic;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.FrameJson;
import org.rhinewatch.core.frame.Reception;
import org.rhinewatch.core.site.SiteId;

/** Signs a frame for Kafka and checks it again, because Kafka's own rights stop at the topic. */
public final class FrameSeal {
    /** The record header that holds {@link Sealed#signature}. */
    public static final String HEADER = "signature";

    /** How far ahead of its arrival a frame may be dated. */
    private static final Duration CLOCK_ALLOWANCE = Duration.ofMinutes(5);

    private static final String ALGORITHM = "HmacSHA256";

    private static final ThreadLocal<Workshop> WORKSHOP = ThreadLocal.withInitial(Workshop::new);

    private FrameSeal() {}

    private record KeyName(SigningSecret secret, SiteId site, String keyId) {}

    /** What one thread would otherwise make anew for every frame. */
    private static final class Workshop {
        private static final int MOST_KEYS = 10_000;

        private final Map<KeyName, SiteKey> keys = new HashMap<>();
        private final Mac mac;

        Workshop() {
            try {
                mac = Mac.getInstance(ALGORITHM);
            } catch (GeneralSecurityException e) {
                throw new IllegalStateException(e);
            }
        }

        SiteKey keyOf(SigningSecret secret, SiteId site, String keyId) {
            if (keys.size() > MOST_KEYS) {
                keys.clear();
            }
            return keys.computeIfAbsent(new KeyName(secret, site, keyId), any -> secret.keyOf(site, keyId));
        }
    }

    /** A Kafka record's key ("site/channel"), value and signature header ("key id:MAC"). */
    public record Sealed(String key, byte[] json, byte[] signature) {}

    public static Sealed seal(Frame frame, SiteKey key) {
        return seal(frame, FrameJson.write(frame).getBytes(UTF_8), key);
    }

    /** For a frame that came over HTTP, whose sender the server has checked itself. */
    public static Sealed sealAsServer(Frame frame, byte[] json, SigningSecret secret) {
        return seal(frame, json, WORKSHOP.get().keyOf(secret, frame.site(), Keyring.SERVERS_OWN));
    }

    /** Seals the frame in the form in which it was received, which may hold fields that this version does not know. */
    public static Sealed seal(Frame frame, byte[] json, SiteKey key) {
        String recordKey = keyOf(frame);
        return new Sealed(recordKey, json, signature(recordKey, json, key));
    }

    /** @throws IllegalArgumentException where the record is not a frame that its own site signed */
    public static Frame open(
            @Nullable String key, byte @Nullable [] json, byte @Nullable [] signature, Keyring keys, Instant arrival) {
        if (key == null || json == null || signature == null) {
            throw new IllegalArgumentException("the record lacks its key, value or signature");
        }
        SiteId site = new SiteId(key.split("/", 2)[0]);
        String keyId = new String(signature, UTF_8).split(":", 2)[0];
        if (!MessageDigest.isEqual(
                signature, signature(key, json, WORKSHOP.get().keyOf(keys.secret(), site, keyId)))) {
            throw new IllegalArgumentException("the signature is not by a key that this server issued to site " + site);
        }
        if (keys.isRevoked(site, keyId, arrival)) {
            throw new IllegalArgumentException("this key of site " + site + " is revoked");
        }
        Frame frame = FrameJson.read(json);
        if (!keyOf(frame).equals(key)) {
            throw new IllegalArgumentException("a frame of " + keyOf(frame) + " was sent as " + key);
        }
        return frame;
    }

    /** Whether the frame is dated so far ahead that its site's clock must be wrong. */
    public static boolean isAhead(Frame frame, Instant arrival) {
        return frame.latestTime().isAfter(arrival.plus(CLOCK_ALLOWANCE));
    }

    private static String keyOf(Frame frame) {
        Reception reception = frame.reception();
        Object place = reception.channel() == null ? reception.frequencyHz() : reception.channel();
        return frame.site() + "/" + Objects.toString(place, "");
    }

    private static byte[] signature(String recordKey, byte[] json, SiteKey key) {
        return (key.id() + ":" + mac(key.secret(), recordKey, json)).getBytes(UTF_8);
    }

    static String mac(String secret, String label, byte[] content) {
        try {
            Mac mac = WORKSHOP.get().mac;
            mac.init(new SecretKeySpec(secret.getBytes(UTF_8), ALGORITHM));
            mac.update((label + "\n").getBytes(UTF_8));
            return Base64.getUrlEncoder().withoutPadding().encodeToString(mac.doFinal(content));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
