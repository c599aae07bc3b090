package org.rhinewatch.core.result;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Transmission;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.site.SiteId;

/**
 * One press of a talk switch or one data call, however many sites heard it.
 *
 * @param calls its DSC calls, a sentence each
 * @param caller the MMSI that its DSC calls name as their sender
 */
public record LoggedTransmission(
        Instant time,
        Instant end,
        boolean timeGuessed,
        Channel channel,
        List<SiteId> sites,
        Transmission.Content content,
        List<AtisCode> atis,
        List<String> calls,
        @Nullable Mmsi caller,
        boolean distress,
        List<Signal> signals) {
    /** What one site measured of the carrier. */
    public record Signal(
            SiteId site,
            @Nullable Double levelDbfs,
            @Nullable Double offsetHz) {}
}
