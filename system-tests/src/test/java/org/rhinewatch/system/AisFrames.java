package org.rhinewatch.system;

import org.rhinewatch.core.ais.InlandData;
import org.rhinewatch.core.ais.MessageBuilder;
import org.rhinewatch.core.ais.PositionReport;
import org.rhinewatch.core.ais.VoyageData;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.testing.FrameText;

/** AIS frames for the API. */
final class AisFrames {
    private AisFrames() {}

    static FrameText particulars(String site, double startS, String mmsi, String name, String callSign) {
        return frame(
                site,
                startS,
                new MessageBuilder(5, VoyageData.LAYOUT, new Mmsi(mmsi))
                        .put(VoyageData.NAME, name)
                        .put(VoyageData.CALLSIGN, callSign));
    }

    static FrameText eni(String site, double startS, String mmsi, String eni) {
        return frame(site, startS, InlandData.builder(new Mmsi(mmsi)).put(InlandData.ENI, eni));
    }

    static FrameText position(String site, double startS, String mmsi, double lat, double lon) {
        return frame(
                site,
                startS,
                new MessageBuilder(1, PositionReport.LAYOUT, new Mmsi(mmsi))
                        .put(PositionReport.MOTION.fix().lat(), lat)
                        .put(PositionReport.MOTION.fix().lon(), lon));
    }

    private static FrameText frame(String site, double startS, MessageBuilder message) {
        Ais ais = Ais.of(message.build(), Channel.AIS1);
        return FrameText.ais(site, startS, ais.mmsi().digits(), ais.messageType(), ais.nmea());
    }
}
