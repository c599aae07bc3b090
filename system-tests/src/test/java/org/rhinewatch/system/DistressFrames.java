package org.rhinewatch.system;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.rhinewatch.core.ais.MessageBuilder;
import org.rhinewatch.core.ais.PositionReport;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.testing.FrameText;

/** Distress frames for the API, dated from now. */
final class DistressFrames {
    static final int FIRE = 100;
    static final int SINKING = 105;

    private DistressFrames() {}

    /** As {@link FrameText} counts time. */
    static double secondsAgo(double seconds) {
        return Duration.between(FrameText.MORNING, Instant.now()).toSeconds() - seconds;
    }

    /** From 51° and so many minutes north, 5°52' east. A minute is 1.85 km. */
    static FrameText alert(String site, double startS, String ship, int nature, int minutesNorth) {
        List<Integer> symbols = new ArrayList<>(List.of(112));
        IntStream.range(0, 5).forEach(pair -> symbols.add(Integer.parseInt(ship + "0", 2 * pair, 2 * pair + 2, 10)));
        symbols.addAll(List.of(nature, 5, 10 + minutesNorth / 10, 10 * (minutesNorth % 10), 5, 52, 12, 0, 100, 127));
        return FrameText.dsc(site, "70", startS).with("symbols", symbols);
    }

    static FrameText beacon(String site, double startS, String mmsi, double lat) {
        Ais ais = Ais.of(
                new MessageBuilder(1, PositionReport.LAYOUT, new Mmsi(mmsi))
                        .put(PositionReport.STATUS, 14)
                        .put(PositionReport.MOTION.fix().lat(), lat)
                        .put(PositionReport.MOTION.fix().lon(), 4.0)
                        .build(),
                Channel.AIS1);
        return FrameText.ais(site, startS, mmsi, 1, ais.nmea());
    }
}
