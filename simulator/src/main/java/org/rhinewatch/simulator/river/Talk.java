package org.rhinewatch.simulator.river;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.simulator.signal.Modulation;

/**
 * One press of a talk switch, as it really was.
 *
 * @param atis the code that ends it, if any
 * @param voice chooses the speaker and the words
 */
public record Talk(
        Instant time,
        Channel channel,
        Mmsi mmsi,
        @Nullable AtisCode atis,
        Position position,
        double carrierErrorHz,
        double speechS,
        long voice) {
    private static final double BREATH_S = 0.1;

    Modulation modulation() {
        Modulation modulation =
                new Modulation().silence(BREATH_S).speech(speechS, voice).silence(BREATH_S);
        return atis == null ? modulation : modulation.atis(atis);
    }
}
