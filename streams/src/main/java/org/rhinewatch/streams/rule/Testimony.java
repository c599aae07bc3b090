package org.rhinewatch.streams.rule;

import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.FrameRef;
import org.rhinewatch.core.frame.Transmission;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.rule.Rule;

/**
 * What one site's hearing of a carrier says about that site, in the light of the other sites' hearings.
 *
 * @param leader the frame whose verdict has the transmission's findings
 * @param code that of the ship, where this site read it
 * @param nameless it was speech of one station, whom no site heard identify itself
 * @param checked this site heard it well, and another read its ATIS
 * @param contradicted and yet this site would have sworn that it ended without
 * @param accuses the rule under which it proves a violation
 */
public record Testimony(
        FrameRef frame,
        FrameRef leader,
        Channel channel,
        boolean timeGuessed,
        Hearing.Strength strength,
        @Nullable AtisCode code,
        boolean nameless,
        boolean checked,
        boolean contradicted,
        @Nullable Rule accuses) {

    public static Testimony of(
            Hearing hearing, Transmission carrier, HeardTransmission transmission, @Nullable Rule accuses) {
        boolean speech =
                carrier.content() == Transmission.Content.VOICE && carrier.isFlawless() && !carrier.overlapped();
        // A radio's audio swears to nothing, so it is neither checked nor contradicted.
        boolean checked = speech
                && carrier.input() == Transmission.Input.IQ
                && AtisMissing.endsClearly(carrier, transmission.terms(Rule.ATIS_MISSING))
                && transmission.sender().isPresent()
                && transmission.hearings().stream()
                        .anyMatch(other -> !other.site().equals(hearing.site())
                                && !other.codes().isEmpty());
        boolean wouldSwear = (carrier.proof() == null || carrier.hasWholeProof())
                && !carrier.unreadableAtis()
                && !carrier.dscSeen()
                && transmission.hearings().stream()
                        .filter(own -> own.site().equals(hearing.site()))
                        .allMatch(own -> own.carrier() != null && own.codes().isEmpty());
        return new Testimony(
                hearing.frame(),
                transmission.leader().frame(),
                hearing.channel(),
                hearing.isTimeGuessed(),
                hearing.strength(),
                carrier.atis().size() == 1 ? carrier.atis().get(0) : null,
                speech && transmission.codes().isEmpty() && !transmission.holdsUnreadableAtis(),
                checked,
                checked && wouldSwear,
                accuses);
    }
}
