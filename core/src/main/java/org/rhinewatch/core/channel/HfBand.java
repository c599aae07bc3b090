package org.rhinewatch.core.channel;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The maritime MF and HF bands, and their frequencies for distress and calling (Radio Regulations, Appendices 15 and 17). */
public enum HfBand {
    // MHz, then in kHz: edges, ACS, DSC distress, voice distress, routine DSC of ships and of coast stations.
    MHZ_2(2, 1605, 4000, 2174.5, 2187.5, 2182, 2189.5, 2177),
    MHZ_4(4, 4000, 4438, 4177.5, 4207.5, 4125, 4208, 4219.5),
    MHZ_6(6, 6200, 6525, 6268, 6312, 6215, 6312.5, 6331),
    MHZ_8(8, 8100, 8815, 8376.5, 8414.5, 8291, 8415, 8436.5),
    MHZ_12(12, 12230, 13200, 12520, 12577, 12290, 12577.5, 12657),
    MHZ_16(16, 16360, 17410, 16695, 16804.5, 16420, 16805, 16903);

    /** Between neighbouring DSC frequencies. */
    public static final long SPACING_HZ = 500;

    /** The upper edges are unconfirmed. */
    private static final long EDGE_MARGIN_HZ = 100_000;

    private final int mhz;
    private final long lowHz;
    private final long highHz;
    private final long acsHz;
    private final long dscDistressHz;
    private final long voiceDistressHz;
    private final long shipRoutineHz;
    private final long coastRoutineHz;

    HfBand(int mhz, double low, double high, double acs, double dsc, double voice, double ship, double coast) {
        this.mhz = mhz;
        lowHz = hz(low);
        highHz = hz(high);
        acsHz = hz(acs);
        dscDistressHz = hz(dsc);
        voiceDistressHz = hz(voice);
        shipRoutineHz = hz(ship);
        coastRoutineHz = hz(coast);
    }

    private static long hz(double khz) {
        return Math.round(khz * 1000);
    }

    /** The highest band that begins at or below the frequency, unless it has clearly ended there. */
    public static Optional<HfBand> of(long frequencyHz) {
        return Stream.of(values())
                .filter(band -> frequencyHz >= band.lowHz && frequencyHz <= band.highHz + EDGE_MARGIN_HZ)
                .max(Comparator.naturalOrder());
    }

    /** Whether two assigned frequencies are one and the same DSC frequency. */
    public static boolean isSame(long oneHz, long otherHz) {
        return Math.abs(oneHz - otherHz) < SPACING_HZ / 2;
    }

    @JsonValue
    public int mhz() {
        return mhz;
    }

    /** ITU-R M.2531 §2.1. */
    public long acsHz() {
        return acsHz;
    }

    public long dscDistressHz() {
        return dscDistressHz;
    }

    /** A carrier frequency, where the others are assigned ones. */
    public long voiceDistressHz() {
        return voiceDistressHz;
    }

    /** Every assigned frequency that carries DSC: distress, ACS and routine, of which each HF band has three pairs. */
    public List<Long> dscFrequenciesHz() {
        Stream<Long> routine = IntStream.range(0, this == MHZ_2 ? 1 : 3)
                .boxed()
                .flatMap(pair -> Stream.of(shipRoutineHz + pair * SPACING_HZ, coastRoutineHz + pair * SPACING_HZ));
        return Stream.concat(Stream.of(acsHz, dscDistressHz), routine).sorted().toList();
    }
}
