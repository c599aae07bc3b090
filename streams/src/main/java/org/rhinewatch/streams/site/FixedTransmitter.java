package org.rhinewatch.streams.site;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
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

    private static final double MOST_OF_THE_TIME = 0.6;

    private FixedTransmitter() {}

    /** @param nameless the site's other hearings on that channel of speech that nobody identified */
    static boolean sent(Testimony accusing, List<Testimony> nameless) {
        List<Testimony> sameCarrier = nameless.stream()
                .filter(other -> hasCarrierOf(accusing, other, 0))
                .toList();
        long unmoved = sameCarrier.stream()
                .filter(other -> hasLevelOf(accusing, other))
                .count();
        List<Instant> times = nameless.stream()
                .filter(other -> hasCarrierOf(accusing, other, DRIFT_HZ_AN_HOUR) && hasLevelOf(accusing, other))
                .map(other -> other.frame().time())
                .sorted()
                .toList();
        int occasions = 0;
        Instant last = Instant.MIN;
        for (Instant time : times) {
            if (!time.minus(OTHER_OCCASION).isBefore(last)) {
                occasions++;
                last = time;
            }
        }
        return accusing.nameless() && occasions >= FEWEST_OCCASIONS && unmoved >= MOST_OF_THE_TIME * sameCarrier.size();
    }

    private static boolean hasCarrierOf(Testimony one, Testimony other, double driftHzAnHour) {
        double hours =
                Math.abs(Duration.between(one.frame().time(), other.frame().time())
                                .toSeconds())
                        / 3600.0;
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
