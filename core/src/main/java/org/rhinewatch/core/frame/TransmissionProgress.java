package org.rhinewatch.core.frame;

import java.time.Instant;
import java.util.List;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.json.Json;

/** A long transmission that is still on at {@code until}. */
public record TransmissionProgress(Instant until, Transmission.Content content, List<AtisCode> atis) implements Body {
    public TransmissionProgress {
        Json.required(until, "until");
        Json.required(content, "content");
        atis = Json.listOrEmpty(atis);
    }

    @Override
    public void checkAgainst(Reception reception) {
        if (until.isBefore(reception.time())) {
            throw new IllegalArgumentException("until is before time");
        }
    }
}
