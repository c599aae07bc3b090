package org.rhinewatch.simulator.acs;

import static java.time.ZoneOffset.UTC;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import org.rhinewatch.core.channel.HfBand;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.site.Position;

/** A ship near the coast reports flooding on two bands, and a minute later the coast station acknowledges. */
public final class DistressExercise {
    public static final Mmsi CASUALTY = new Mmsi("245998999");

    private static final Position PLACE = new Position(52.25, 3.85);
    private static final int DISTRESS = 112;
    private static final int ALL_SHIPS = 116;
    private static final int ACKNOWLEDGEMENT = 110;
    private static final int FLOODING = 101;
    private static final int END = 127;

    private DistressExercise() {}

    public static List<Signal> at(Instant start) {
        OffsetDateTime clock = start.atOffset(UTC);
        List<Integer> particulars = Digits.join(List.of(
                Digits.of(CASUALTY),
                List.of(FLOODING),
                Digits.of(PLACE),
                List.of(clock.getHour(), clock.getMinute(), Mode.J3E.symbol(), END)));
        List<Integer> alert = Digits.join(List.of(List.of(DISTRESS), particulars));
        List<Integer> acknowledgement = Digits.join(
                List.of(List.of(ALL_SHIPS, DISTRESS), Digits.of(Sea.COAST), List.of(ACKNOWLEDGEMENT), particulars));
        return List.of(
                new Signal(start, HfBand.MHZ_2.dscDistressHz(), PLACE, alert),
                new Signal(start.plusSeconds(9), HfBand.MHZ_8.dscDistressHz(), PLACE, alert),
                new Signal(start.plusSeconds(70), HfBand.MHZ_2.dscDistressHz(), Sea.COAST_PLACE, acknowledgement));
    }
}
