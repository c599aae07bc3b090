package org.rhinewatch.core.longrange;

import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The tables of the ITU-R report on improved satellite detection of AIS, worked out from their premises.
 *
 * @param orbits Table 1
 * @param beams Annex 1, Table A1
 * @param dutyCycles § 4
 */
public record ReportTables(List<Delay> orbits, List<Delay> beams, List<DutyCycle> dutyCycles) {
    /** Message 27's 160 bits, rounded as in § 4. */
    public static final double BURST_S = 0.017;

    private static final int INTERVAL_S = 180;
    private static final double BITS_PER_MS = 9.6;

    public record Delay(
            double altitudeKm,
            double beamDeg,
            long slantRangeKm,
            long groundRangeKm,
            long pathDifferenceKm,
            double delayMs,
            long delayBits,
            double meanPassMin) {
        public static Delay of(Footprint footprint) {
            return new Delay(
                    footprint.altitudeKm(),
                    Math.round(10 * footprint.beamDeg()) / 10.0,
                    Math.round(footprint.slantRangeKm()),
                    Math.round(footprint.groundRangeKm()),
                    Math.round(footprint.slantRangeKm() - footprint.altitudeKm()),
                    Math.round(100 * footprint.delayBits() / BITS_PER_MS) / 100.0,
                    Math.round(footprint.delayBits()),
                    Math.round(footprint.meanPassS() / 6) / 10.0);
        }
    }

    /** @param dutyCycle the share of the time in which message 27 disturbs those channels, from 0 to 1 */
    public record DutyCycle(List<String> channels, int ships, int intervalS, double dutyCycle) {
        static DutyCycle of(List<String> channels, int ships, int intervalS) {
            return new DutyCycle(channels, ships, intervalS, dutyCycleOf(ships, intervalS));
        }
    }

    public static ReportTables compute() {
        return new ReportTables(
                DoubleStream.of(600, 948, 1000)
                        .mapToObj(km -> Delay.of(Footprint.toHorizon(km)))
                        .toList(),
                DoubleStream.of(60, 55, 50)
                        .mapToObj(degrees -> Delay.of(new Footprint(1000, degrees)))
                        .toList(),
                // Two passing ships disturb channel 16 with every burst; ten in range take turns on 75 and 76.
                List.of(
                        DutyCycle.of(List.of("16"), 2, INTERVAL_S),
                        DutyCycle.of(List.of("75", "76"), 10, 2 * INTERVAL_S)));
    }

    /** Of so many bursts of message 27 in so long a time. */
    public static double dutyCycleOf(long bursts, double seconds) {
        return bursts * BURST_S / seconds;
    }
}
