package org.rhinewatch.store.alert;

import java.net.URI;
import java.net.URISyntaxException;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An e-mail address or a webhook, and what it is told of.
 *
 * @param error why the last try failed
 */
public record Recipient(
        long id,
        String target,
        List<Topic> topics,
        @Nullable Instant sentAt,
        int failures,
        @Nullable String error) {
    private static final Pattern MAIL = Pattern.compile("[\\w.+'-]{1,64}@[A-Za-z0-9.-]{1,200}");

    public enum Topic {
        DISTRESS,
        VIOLATIONS,
        SYSTEM,
        WATCH_LIST
    }

    public static String checkedTarget(String target) {
        try {
            if (MAIL.matcher(target).matches()
                    || (target.matches("https?://.*") && new URI(target).getHost() != null)) {
                return target;
            }
        } catch (URISyntaxException e) {
            // Refused below.
        }
        throw new IllegalArgumentException("give an e-mail address, or a URL that begins with http:// or https://");
    }

    public boolean byMail() {
        return MAIL.matcher(target).matches();
    }

    /** A webhook's path is often its password. */
    public String label() {
        return byMail() ? target : URI.create(target).getHost();
    }
}
