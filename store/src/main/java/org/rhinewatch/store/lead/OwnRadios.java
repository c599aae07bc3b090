package org.rhinewatch.store.lead;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rhinewatch.core.identity.Mmsi;

/** What speaks for or against a ship having sent something with this offset at this time, going by her identified transmissions. */
record OwnRadios(Radios known, Instant time, Optional<Double> offsetHz) {
    // How likely each is, beside a ship that was never heard with ATIS.
    private static final double SECOND_RADIO = 0.03;
    private static final double FAILS_AT_TIMES = 0.003;
    private static final double HAS_JUST_FAILED = 0.02;

    /**
     * A ship with a working ATIS sent it either on a second radio, whose offset is anything, or on the known one, which seldom
     * fails just now and then. So her ATIS and her offset are one piece of evidence, not two.
     */
    double weightOf(Mmsi ship) {
        double byOffset = Math.exp(offsetApartHz(ship).map(Radios::offsetScore).orElse(0.0));
        long hours = hoursFromAtis(ship);
        return hours >= 24 ? byOffset : SECOND_RADIO + (hours < 2 ? FAILS_AT_TIMES : HAS_JUST_FAILED) * byOffset;
    }

    List<String> reasons(Mmsi ship) {
        List<String> reasons = new ArrayList<>();
        offsetApartHz(ship)
                .ifPresent(
                        hz -> reasons.add("Its carrier offset " + (Radios.offsetScore(hz) > 0 ? "fits" : "does not fit")
                                + " her radio's (" + Math.round(Math.abs(hz)) + " Hz apart)."));
        if (hoursFromAtis(ship) < 24) {
            reasons.add("She was heard with a working ATIS within a day of it.");
        }
        return reasons;
    }

    private Optional<Double> offsetApartHz(Mmsi ship) {
        return offsetHz.flatMap(sent -> known.offsetHz(ship).map(hers -> sent - hers));
    }

    private long hoursFromAtis(Mmsi ship) {
        return known.workingAtis(ship, time).map(Duration::toHours).orElse(Long.MAX_VALUE);
    }
}
