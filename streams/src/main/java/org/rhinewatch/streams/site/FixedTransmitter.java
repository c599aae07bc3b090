package org.rhinewatch.streams.site;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.streams.rule.Testimony;

/** Knows a bridge, a port or a traffic centre that nobody has marked: it comes again and again at one level and frequency. */
final class FixedTransmitter {
    static final int HOURS_EACH_WAY = 12;

    private static final int FEWEST_OCCASIONS = 3;

    /** The overs of one conversation are alike from a ship too. */
    private static final Duration OTHER_OCCASION = Duration.ofMinutes(2);

    private static final double SAME_LEVEL_DB = 2.5;
    private static final double SAME_OFFSET_HZ = 60;

    /** Its crystal and the tuner's follow the temperature of the day. */
    private static final double DRIFT_HZ_AN_HOUR = 30;

    private FixedTransmitter() {}

    /** @param nameless the site's other hearings on that channel of speech that nobody identified */
    static boolean sent(Testimony accusing, List<Testimony> nameless) {
        // Allowing for drift lets more ships in, who must not hide a station that holds its frequency.
        return accusing.nameless() && (recurs(accusing, nameless, 0) || recurs(accusing, nameless, DRIFT_HZ_AN_HOUR));
    }

    /**
     * Ships with like carriers meet at one level by chance, but are then heard at other levels too. So each occasion at
     * another level calls for one more at this.
     */
    private static boolean recurs(Testimony accusing, List<Testimony> nameless, double driftHzAnHour) {
        List<Testimony> sameCarrier = nameless.stream()
                .filter(other -> hasCarrierOf(accusing, other, driftHzAnHour))
                .toList();
        NavigableSet<Instant> unmoved = timesOf(sameCarrier.stream().filter(other -> hasLevelOf(accusing, other)));
        NavigableSet<Instant> moved = timesOf(sameCarrier.stream());
        moved.removeIf(time -> !unmoved.subSet(time.minus(OTHER_OCCASION), time.plus(OTHER_OCCASION))
                .isEmpty());
        return occasions(unmoved) >= FEWEST_OCCASIONS + occasions(moved);
    }

    private static NavigableSet<Instant> timesOf(Stream<Testimony> testimonies) {
        return testimonies.map(each -> each.frame().time()).collect(Collectors.toCollection(TreeSet::new));
    }

    private static int occasions(NavigableSet<Instant> times) {
        int occasions = 0;
        for (Instant time = times.ceiling(Instant.MIN); time != null; time = times.ceiling(time.plus(OTHER_OCCASION))) {
            occasions++;
        }
        return occasions;
    }

    private static boolean hasCarrierOf(Testimony one, Testimony other, double driftHzAnHour) {
        double hours =
                Duration.between(one.frame().time(), other.frame().time()).abs().toSeconds() / 3600.0;
        return hours <= HOURS_EACH_WAY
                && isWithin(
                        one.strength().offsetHz(), other.strength().offsetHz(), SAME_OFFSET_HZ + driftHzAnHour * hours);
    }

    /** A change of gain moves the level, and one of the noise the ratio. */
    private static boolean hasLevelOf(Testimony one, Testimony other) {
        return isWithin(one.strength().levelDbfs(), other.strength().levelDbfs(), SAME_LEVEL_DB)
                || isWithin(one.strength().snrDb(), other.strength().snrDb(), SAME_LEVEL_DB);
    }

    private static boolean isWithin(@Nullable Double one, @Nullable Double other, double tolerance) {
        return one != null && other != null && Math.abs(one - other) <= tolerance;
    }
}
