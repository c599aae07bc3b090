package org.rhinewatch.core.result;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.dsc.Proposal;
import org.rhinewatch.core.dsc.Reason;
import org.rhinewatch.core.dsc.Telecommand;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.site.SiteId;

/**
 * One sequence of ACS calls and its answer (ITU-R M.2531 §3).
 *
 * @param bandsMhz on which its calls were heard
 * @param workingFrequencyHz null unless connected; of a pair, the one on which the caller receives
 * @param durationS from the first call that was heard to the answer
 * @param secondProposalOf the session whose frequency the ship could not use (§3.5.3)
 */
public record AcsSession(
        String id,
        Instant time,
        boolean timeGuessed,
        List<SiteId> sites,
        Mmsi caller,
        Mmsi called,
        @Nullable Telecommand mode,
        List<Integer> bandsMhz,
        Outcome outcome,
        @Nullable Reason reason,
        @Nullable Integer answerBandMhz,
        @Nullable Long workingFrequencyHz,
        @Nullable Long pairedFrequencyHz,
        @Nullable Double durationS,
        @Nullable Instant countdownEnd,
        @Nullable String secondProposalOf,
        List<String> remarks,
        List<Call> calls) {
    public enum Outcome {
        @JsonProperty("connected")
        CONNECTED,
        @JsonProperty("refused")
        REFUSED,
        @JsonProperty("pending")
        PENDING,
        @JsonProperty("unanswered")
        UNANSWERED
    }

    /** @param callsLeft null for the answer */
    public record Call(
            Instant time,
            @Nullable Integer bandMhz,
            @Nullable Long frequencyHz,
            @Nullable Integer callsLeft,
            Proposal proposal,
            String sentence,
            List<Quality> heard) {}

    /** How one site received it (§3.3.1). */
    public record Quality(
            SiteId site,
            String frame,
            @Nullable Double levelDbfs,
            @Nullable Double snrDb,
            @Nullable Integer symbolErrors) {}
}
