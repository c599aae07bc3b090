package org.rhinewatch.streams;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.ais.BaseStationReport;
import org.rhinewatch.core.ais.Layout;
import org.rhinewatch.core.ais.LongRangeReport;
import org.rhinewatch.core.ais.MessageBuilder;
import org.rhinewatch.core.ais.PositionReport;
import org.rhinewatch.core.ais.VoyageData;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.testing.FrameText;

/** AIS frames for the rules' tests. Kaub lies at 50.085° N, and 0.1° of latitude is 11 km. */
final class Reporting {
    static final int MOORED = 5;

    private Reporting() {}

    static FrameText frame(String site, double startS, MessageBuilder builder) {
        AisMessage message = builder.build();
        return FrameText.ais(
                site,
                startS,
                message.mmsi().digits(),
                message.type(),
                Ais.of(message, Channel.AIS1).nmea());
    }

    static MessageBuilder report(int type, String mmsi, double lat) {
        return new MessageBuilder(type, PositionReport.LAYOUT, new Mmsi(mmsi))
                .put(PositionReport.MOTION.fix().lat(), lat)
                .put(PositionReport.MOTION.fix().lon(), 7.7);
    }

    static MessageBuilder voyage(String mmsi, String name, String callSign) {
        return new MessageBuilder(5, VoyageData.LAYOUT, new Mmsi(mmsi))
                .put(VoyageData.NAME, name)
                .put(VoyageData.CALLSIGN, callSign);
    }

    static MessageBuilder longRange(String mmsi, double lat) {
        return new MessageBuilder(27, LongRangeReport.LAYOUT, new Mmsi(mmsi))
                .put(Layout.REPEAT, 3)
                .put(LongRangeReport.FIX.lat(), lat)
                .put(LongRangeReport.FIX.lon(), 7.7);
    }

    static MessageBuilder baseStation(String mmsi, boolean wantsLongRange) {
        return new MessageBuilder(4, BaseStationReport.LAYOUT, new Mmsi(mmsi))
                .put(BaseStationReport.LONG_RANGE_WANTED, wantsLongRange)
                .put(BaseStationReport.FIX.lat(), 50.0)
                .put(BaseStationReport.FIX.lon(), 7.7);
    }

    static FrameText[] times(int count, IntFunction<FrameText> frame) {
        return IntStream.range(0, count).mapToObj(frame).toArray(FrameText[]::new);
    }
}
