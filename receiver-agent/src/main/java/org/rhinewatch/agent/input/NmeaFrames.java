package org.rhinewatch.agent.input;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.sample.Wiring;
import org.rhinewatch.agent.settings.Keys;
import org.rhinewatch.agent.settings.Settings;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Asm;
import org.rhinewatch.core.frame.Body;
import org.rhinewatch.core.frame.Dsc;
import org.rhinewatch.core.frame.Reception;
import org.rhinewatch.core.frame.Undecoded;
import org.rhinewatch.core.nmea.LoggedMessage;
import org.rhinewatch.core.nmea.Stamp;

/** Makes the frame of a message that came as NMEA. */
public final class NmeaFrames {
    private final @Nullable Channel dscChannel;
    private final @Nullable Long dscFrequencyHz;

    private NmeaFrames(@Nullable Channel dscChannel, @Nullable Long dscFrequencyHz) {
        this.dscChannel = dscChannel;
        this.dscFrequencyHz = dscFrequencyHz;
    }

    /** A DSC sentence does not say where its call was heard, so the receiver's channel or frequency does. */
    public static NmeaFrames of(Settings settings) {
        List<Channel> channels = Wiring.channelsOf(settings);
        List<Long> frequenciesHz = Wiring.hfFrequenciesOf(settings);
        if (channels.size() + frequenciesHz.size() > 1) {
            throw settings.mistake("NMEA takes one %s or %s: that on which its radio hears DSC."
                    .formatted(settings.spell(Keys.CHANNEL), settings.spell(Keys.FREQUENCY)));
        }
        return channels.isEmpty()
                ? new NmeaFrames(null, frequenciesHz.isEmpty() ? null : frequenciesHz.get(0))
                : new NmeaFrames(channels.get(0), channels.get(0).frequencyHz());
    }

    public void emit(LoggedMessage logged, Stamp coarse, long place, Outlet outlet) {
        Stamp stamp = logged.refine(coarse);
        Reception reception = logged.dsc().isPresent() && dscFrequencyHz != null
                ? new Reception(
                        stamp.time(),
                        stamp.guessed(),
                        stamp.uncertaintyMs(),
                        dscChannel,
                        dscFrequencyHz,
                        null,
                        null,
                        null,
                        null)
                : Reception.at(stamp.time(), stamp.guessed(), stamp.uncertaintyMs(), logged.channel());
        Body body = logged.asm()
                .<Body>map(asm -> Asm.of(asm).inSlots(logged.slot(), null, null))
                .or(() -> logged.dsc().map(NmeaFrames::readable))
                .orElseGet(() -> ais(logged));
        outlet.emit(reception.measured(logged.snrDb(), null, null).by(logged.station()), body, place);
    }

    private static Ais ais(LoggedMessage logged) {
        AisMessage message = logged.message();
        return new Ais(
                logged.sentences(), message.mmsi(), message.type(), logged.slot(), null, null, logged.levelDbm());
    }

    private static Body readable(Dsc dsc) {
        return dsc.call().isPresent() ? dsc : new Undecoded(Undecoded.Signal.DSC, dsc.symbols());
    }
}
