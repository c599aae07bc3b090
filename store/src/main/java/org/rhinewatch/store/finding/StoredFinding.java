package org.rhinewatch.store.finding;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.identity.Speaker;
import org.rhinewatch.core.language.Message;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.result.Incident;
import org.rhinewatch.core.site.SiteId;

/**
 * A finding with what the store knows beside it.
 *
 * @param mmsi null unless the signal names the station, or its code belongs to exactly one vessel
 * @param candidates the vessels that it might be, best first, where none could be named
 * @param speaker how the code was resolved
 * @param summary the message in English
 * @param past it was over an hour old when the server first heard of it, as from a backlog or a log
 * @param exemption the id of the one that covers it
 */
public record StoredFinding(
        String id,
        String rule,
        Finding.Kind kind,
        Instant time,
        Instant until,
        int count,
        boolean timeGuessed,
        List<SiteId> sites,
        @Nullable Channel channel,
        @Nullable Long frequencyHz,
        Status status,
        @Nullable Mmsi mmsi,
        @Nullable AtisCode atis,
        @Nullable Vessel vessel,
        List<Candidate> candidates,
        @Nullable Speaker speaker,
        String detail,
        String summary,
        Message message,
        String clause,
        Finding.Evidence evidence,
        @Nullable Incident incident,
        Instant raisedAt,
        boolean past,
        @Nullable String caseId,
        @Nullable Decision decision,
        @Nullable String exemption,
        @Nullable String withdrawnReason,
        @Nullable Message withdrawnMessage) {

    public record Decision(Status status, @Nullable String note, String author, Instant time) {}
}
