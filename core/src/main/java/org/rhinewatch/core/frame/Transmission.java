package org.rhinewatch.core.frame;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.json.Json;

/**
 * One keyed carrier on a voice or DSC channel, with what a rule needs to judge it.
 *
 * @param atis the codes heard in it
 * @param input what the receiver was given; null where a frame does not say
 * @param endCnDb carrier to noise in 25 kHz just before the end; null where it cannot be told
 * @param faded it sank into the noise rather than being switched off, or dropped out just before its end
 * @param overlapped another station was on the channel during it
 * @param startCut it was already on when observation began
 * @param endCut it was still on when observation ended
 * @param clippedFraction the share of its samples at full scale
 * @param lostSamples samples lost during it
 * @param dscSeen it held a DSC call, readable or not
 * @param unreadableAtis it held what may be an ATIS burst that could not be read
 * @param leakageSuspected it may be a neighbour's leakage, a mirror image, a mixing product or a spur
 * @param calledThrough it held the channel while others called through it, who have frames of their own
 * @param proof null where the receiver cannot give any
 */
public record Transmission(
        Instant end,
        Content content,
        List<AtisCode> atis,
        @Nullable Input input,
        @Nullable Double endCnDb,
        boolean faded,
        boolean overlapped,
        boolean startCut,
        boolean endCut,
        double clippedFraction,
        long lostSamples,
        boolean dscSeen,
        boolean unreadableAtis,
        boolean leakageSuspected,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean calledThrough,
        @Nullable Proof proof,
        @Nullable EndTrace trace)
        implements Body {

    /** The share of samples at full scale above which a recording is no evidence. */
    public static final double MAX_CLIPPED = 0.001;

    public Transmission {
        Json.required(end, "end");
        Json.required(content, "content");
        atis = Json.listOrEmpty(atis);
    }

    /** With what the rest of the band and the time after its end have shown. */
    public Transmission examined(boolean leakageSuspected, @Nullable Proof proof, @Nullable EndTrace trace) {
        return new Transmission(
                end,
                content,
                atis,
                input,
                endCnDb,
                faded,
                overlapped,
                startCut,
                endCut,
                clippedFraction,
                lostSamples,
                dscSeen,
                unreadableAtis,
                leakageSuspected,
                calledThrough,
                proof,
                trace);
    }

    public Transmission withoutTrace() {
        return examined(leakageSuspected, proof, null);
    }

    @Override
    public void checkAgainst(Reception reception) {
        if (end.isBefore(reception.time())) {
            throw new IllegalArgumentException("end is before time");
        }
    }

    /** Its samples were whole and unclipped, and it was no artefact of the receiver. */
    public boolean isFlawless() {
        return lostSamples == 0 && clippedFraction <= MAX_CLIPPED && !leakageSuspected;
    }

    public boolean hasWholeProof() {
        return proof != null && proof.isWhole();
    }

    public enum Content {
        /** Someone spoke. */
        @JsonProperty("voice")
        VOICE,
        /** DSC or ATIS alone. */
        @JsonProperty("data")
        DATA,
        @JsonProperty("carrier")
        CARRIER,
        @JsonProperty("unknown")
        UNKNOWN
    }

    public enum Input {
        @JsonProperty("iq")
        IQ,
        /** A radio's audio, from which the radio may have muted the ATIS burst. */
        @JsonProperty("audio")
        AUDIO
    }
}
