package org.rhinewatch.agent.input;

import org.rhinewatch.core.ais.AisMessage;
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
    private NmeaFrames() {}

    public static void emit(LoggedMessage logged, Stamp coarse, long place, Outlet outlet) {
        Stamp stamp = logged.refine(coarse);

        Reception reception = Reception.at(stamp.time(), stamp.guessed(), stamp.uncertaintyMs(), logged.channel());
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
