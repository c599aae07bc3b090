package org.rhinewatch.core.topic;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import org.rhinewatch.core.site.SiteId;

/**
 * The server's secret. Every site key derives from it, so a reader can check a key that was issued a moment ago without
 * waiting for reference data.
 */
public record SigningSecret(@JsonValue String text) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public SigningSecret {}

    public SiteKey keyOf(SiteId site, String keyId) {
        return new SiteKey(site, keyId, FrameSeal.mac(text, site + "/" + keyId, new byte[0]));
    }

    @Override
    public String toString() {
        return "signing secret";
    }
}
