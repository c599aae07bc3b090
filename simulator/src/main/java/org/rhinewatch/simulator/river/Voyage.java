package org.rhinewatch.simulator.river;

import java.time.Instant;
import org.rhinewatch.core.ais.AisPosition;
import org.rhinewatch.core.river.CentreLine;
import org.rhinewatch.core.river.RiverKm;
import org.rhinewatch.core.site.Position;

/**
 * Down a stretch of the Rhine and Waal and up again, for ever. The place follows from the time alone, so no ship jumps on
 * a restart.
 *
 * @param head how far into the round trip she was in 1970, from 0 to 1
 */
public record Voyage(double topKm, double bottomKm, double speedKmh, double head) {
    private static final double FORK_KM = 867.3;
    private static final double CURRENT_KMH = 3.5;
    private static final double KM_PER_NAUTICAL_MILE = 1.852;
    private static final double LOOK_AHEAD_KM = 0.1;

    public boolean isMoored() {
        return topKm == bottomKm;
    }

    public double kmAt(Instant time) {
        double hours = hoursFromTheTop(time);
        return hours < downH()
                ? topKm + hours * (speedKmh + CURRENT_KMH)
                : bottomKm - (hours - downH()) * (speedKmh - CURRENT_KMH);
    }

    public AisPosition at(Instant time) {
        boolean down = hoursFromTheTop(time) < downH();
        double groundKmh = isMoored() ? 0 : down ? speedKmh + CURRENT_KMH : speedKmh - CURRENT_KMH;
        double km = kmAt(time);
        Position here = positionAt(km);
        double course = bearing(here, positionAt(km + (down ? LOOK_AHEAD_KM : -LOOK_AHEAD_KM)));
        return new AisPosition(here, groundKmh / KM_PER_NAUTICAL_MILE, course, (int) course);
    }

    private double downH() {
        return (bottomKm - topKm) / (speedKmh + CURRENT_KMH);
    }

    private double hoursFromTheTop(Instant time) {
        double roundH = downH() + (bottomKm - topKm) / (speedKmh - CURRENT_KMH);
        return isMoored() ? 0 : (time.toEpochMilli() / 3.6e6 + head * roundH) % roundH;
    }

    private static Position positionAt(double km) {
        return CentreLine.positionAt(new RiverKm(km <= FORK_KM ? "Rhine" : "Waal", km))
                .orElseThrow();
    }

    /** In AIS's tenths of a degree, under 360. */
    private static double bearing(Position from, Position to) {
        double east = (to.lon() - from.lon()) * Math.cos(Math.toRadians(from.lat()));
        return Math.floorMod(Math.round(10 * Math.toDegrees(Math.atan2(east, to.lat() - from.lat()))), 3600) / 10.0;
    }
}
