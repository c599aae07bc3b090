package org.rhinewatch.agent.input;

import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Reception;
import org.rhinewatch.core.nmea.LoggedMessage;
import org.rhinewatch.core.nmea.Stamp;

/** Makes the frame of a message that came as NMEA. */
public final class AisFrames {
    private AisFrames() {}

    public static void emit(LoggedMessage logged, Stamp coarse, long place, Outlet outlet) {
        Stamp stamp = logged.refine(coarse);
        AisMessage message = logged.message();
        Reception reception = Reception.at(stamp.time(), stamp.guessed(), stamp.uncertaintyMs(), logged.channel());
        Ais body = new Ais(
                logged.sentences(), message.mmsi(), message.type(), logged.slot(), null, null, logged.levelDbm());
        outlet.emit(reception.measured(logged.snrDb(), null, null), body, place);
    }
}
