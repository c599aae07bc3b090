package org.rhinewatch.benchmarks.scorecard;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.simulator.day.Offence;

/** A finding as the API lists it, without its history. */
record Raised(
        String id,
        Rule rule,
        Finding.Kind kind,
        Instant time,
        Instant until,
        int count,
        List<SiteId> sites,
        @Nullable Channel channel,
        @Nullable Mmsi mmsi,
        @Nullable AtisCode atis,
        List<Candidate> candidates,
        String summary,
        JsonNode evidence) {
    /** More than any simulated clock is out, but for the one that jumps. */
    private static final Duration CLOCKS = Duration.ofSeconds(8);

    record Candidate(Mmsi mmsi) {}

    /** Whether it is about that offence, and names nobody who had no part in it. */
    boolean finds(Offence offence) {
        if (rule != offence.rule() || !(rule == Rule.SITE_CLOCK || overlaps(offence))) {
            return false;
        }
        if (offence.subject() instanceof Offence.OneTransmission sent) {
            return sent.channel().equals(channel)
                    && !Collections.disjoint(sent.sites(), sites)
                    && (mmsi == null || mmsi.equals(sent.sender()));
        }
        if (offence.subject() instanceof Offence.Code code) {
            return code.code().equals(atis)
                    && (mmsi == null || mmsi.equals(code.sender()) || mmsi.equals(code.owner()));
        }
        return offence.subject() instanceof Offence.Sender sender
                ? sender.mmsi().equals(mmsi)
                : sites.contains(((Offence.AtSite) offence.subject()).site());
    }

    /** Frames from the future are dated by their arrival, which no two runs share. */
    boolean isSameAs(Raised other) {
        return rule == Rule.SITE_CLOCK ? other.rule == rule && summary.equals(other.summary) : equals(other);
    }

    /** From 1; 0 where she is no candidate. */
    int rankOf(Mmsi vessel) {
        return candidates.indexOf(new Candidate(vessel)) + 1;
    }

    String describe() {
        return String.join(
                " ", time.toString(), rule.toString(), sites.toString(), Objects.toString(mmsi, "-"), summary);
    }

    private boolean overlaps(Offence offence) {
        Duration slack = kind == Finding.Kind.VIOLATION && offence.subject() instanceof Offence.OneTransmission
                ? Duration.ZERO
                : CLOCKS;
        return time.isBefore(offence.until().plus(slack))
                && until.isAfter(offence.from().minus(slack));
    }
}
