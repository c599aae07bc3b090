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
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.FrameJson;
import org.rhinewatch.core.frame.Reception;
import org.rhinewatch.core.site.SiteId;

/** Signs a record for Kafka and checks it again, because Kafka's own rights stop at the topic. */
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
    public record Sealed(String key, byte[] value, byte[] signature) {}

    /** One frame alone. */
    public static Sealed seal(Frame frame, SiteKey key) {
        return seal(keyOf(frame), FrameJson.write(frame).getBytes(UTF_8), key);
    }

    static Sealed seal(String recordKey, byte[] value, SiteKey key) {
        return new Sealed(recordKey, value, (key.id() + ":" + mac(key.secret(), recordKey, value)).getBytes(UTF_8));
    }

    /** @throws IllegalArgumentException unless the site in the record's key signed it */
    static SiteKey signerOf(Sealed record, SigningSecret secret) {
        SiteId site = new SiteId(record.key.split("/", 2)[0]);
        SiteKey key = WORKSHOP.get().keyOf(secret, site, new String(record.signature, UTF_8).split(":", 2)[0]);
        if (!MessageDigest.isEqual(record.signature, seal(record.key, record.value, key).signature)) {
            throw new IllegalArgumentException("the signature is not by a key that this server issued to site " + site);
        }
        return key;
    }

    /** Whether the frame is dated so far ahead that its site's clock must be wrong. */
    public static boolean isAhead(Frame frame, Instant arrival) {
        return frame.latestTime().isAfter(arrival.plus(CLOCK_ALLOWANCE));
    }

    public static String keyOf(Frame frame) {
        Reception reception = frame.reception();
        Object place = reception.channel() == null ? reception.frequencyHz() : reception.channel();
        return frame.site() + "/" + Objects.toString(place, "");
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
