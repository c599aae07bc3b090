package org.rhinewatch.simulator.tdma;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.SplittableRandom;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.asm.DraftPacket;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.channel.Slots;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Asm;
import org.rhinewatch.core.frame.Body;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.simulator.signal.DataEmission;
import org.rhinewatch.simulator.signal.Waveform;

/**
 * One burst, as it really was.
 *
 * @param slot the index of its first slot
 * @param body an {@link Ais} or an {@link Asm}
 */
public record Sending(long slot, int slots, Channel channel, Access access, Mmsi mmsi, Position from, Body body) {
    public static final double LIGHT_KM_PER_S = 299_792.458;

    @JsonProperty
    public Instant time() {
        boolean late = body instanceof Asm asm && asm.longRange();
        return Slots.start(slot).plusNanos(late ? Math.round(1e6 * DraftPacket.LONG_RANGE_DELAY_MS) : 0);
    }

    /** The ITU-R M.1371 message that it is or carries. */
    public Optional<AisMessage> message() {
        return body instanceof Ais ais
                ? Optional.of(ais.message())
                : ((Asm) body).message().aisMessage();
    }

    /** For a receiver at that place, whose first sample was taken at that time. Each station is up to 300 Hz off. */
    public DataEmission arrivingAt(Position place, Instant firstSample, double cnDb) {
        double sentS = Duration.between(firstSample, time()).toNanos() / 1e9;
        double errorHz = new SplittableRandom(mmsi.digits().hashCode()).nextDouble(-300, 300);
        return new DataEmission(
                sentS + from.distanceKm(place) / LIGHT_KM_PER_S,
                channel.frequencyHz() + errorHz,
                cnDb,
                body instanceof Ais ais ? Waveform.of(ais) : Waveform.of((Asm) body));
    }

    long end() {
        return slot + slots;
    }

    boolean overlaps(Sending other) {
        return slot < other.end() && other.slot < end();
    }
}
