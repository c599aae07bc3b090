package org.rhinewatch.core.result;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.FrameRef;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.core.site.SiteId;

/**
 * Something that a rule found.
 *
 * @param atis the sender's code, where it can be nobody else's
 * @param detail which of the rule's cases it is
 * @param summary what happened, in one sentence
 * @param clause what it rests on
 */
public record Finding(
        String id,
        String rule,
        Kind kind,
        Instant time,
        boolean timeGuessed,
        List<SiteId> sites,
        @Nullable Channel channel,
        @Nullable AtisCode atis,
        String detail,
        String summary,
        String clause,
        Evidence evidence)
        implements Result {

    public enum Kind {
        @JsonProperty("violation")
        VIOLATION,
        /** Not sure enough to accuse, and kept off the default list. */
        @JsonProperty("possible")
        POSSIBLE,
        /** Someone must act; nobody is accused. */
        @JsonProperty("alert")
        ALERT
    }

    /** The frames, the sites as they were declared, and the limits that were applied. */
    public record Evidence(List<FrameRef> frames, List<Site> sites, List<Setting> settings) {}

    public record Setting(String name, double value) {}

    @Override
    public String key() {
        return "finding/" + id;
    }
}
