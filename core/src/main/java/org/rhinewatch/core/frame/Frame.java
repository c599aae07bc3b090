package org.rhinewatch.core.frame;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.json.ContentId;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.site.SiteId;

/**
 * One report of a site: an envelope that every frame has, and a body by type.
 *
 * @param id unique within its site
 * @param source the name of the recording, if it came from one
 */
public record Frame(String id, SiteId site, @Nullable String source, Reception reception, Body body) {
    private static final int LONGEST_ID = 128;

    public Frame {
        if (id.isEmpty() || id.length() > LONGEST_ID || !isPrintable(id)) {
            throw new IllegalArgumentException("id must be 1 to 128 printable ASCII characters");
        }
        body.checkAgainst(reception);
    }

    /**
     * Derives the id from the content, so that a frame made twice counts once.
     *
     * @param place tells equal frames of one stream apart, such as a line number; 0 where the time does that
     */
    public static Frame of(SiteId site, @Nullable String source, Reception reception, Body body, long place) {
        // Guessed times of two recordings can be equal by chance, so only there does the name count.
        String recording = reception.timeGuessed() ? String.valueOf(source) : "";
        String id = ContentId.of(site, recording, place, Json.text(reception), FrameType.of(body), Json.text(body));
        return new Frame(id, site, source, reception, body);
    }

    public FrameType type() {
        return FrameType.of(body);
    }

    /** How far a transmission had got; for any other frame, its time. */
    public Instant latestTime() {
        if (body instanceof TransmissionProgress progress) {
            return progress.until();
        }
        return body instanceof Transmission transmission ? transmission.end() : time();
    }

    public Instant time() {
        return reception.time();
    }

    private static boolean isPrintable(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '!' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }
}
