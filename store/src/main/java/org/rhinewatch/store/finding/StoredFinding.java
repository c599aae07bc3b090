package org.rhinewatch.store.finding;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.identity.Holder;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.identity.Speaker;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.site.SiteId;

/**
 * @param mmsi null unless the code belongs to exactly one vessel
 * @param candidates the vessels that it might be, where none could be named
 * @param speaker how the code was resolved
 */
public record StoredFinding(
        String id,
        String rule,
        Finding.Kind kind,
        Instant time,
        boolean timeGuessed,
        List<SiteId> sites,
        @Nullable Channel channel,
        Status status,
        @Nullable Mmsi mmsi,
        @Nullable AtisCode atis,
        List<Holder> candidates,
        @Nullable Speaker speaker,
        String detail,
        String summary,
        String clause,
        Finding.Evidence evidence,
        @Nullable String withdrawnReason) {

    public enum Status {
        @JsonProperty("open")
        OPEN,
        @JsonProperty("withdrawn")
        WITHDRAWN
    }
}
