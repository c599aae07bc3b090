package org.rhinewatch.streams.load;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.Occupancy;
import org.rhinewatch.core.result.LoadMinute;
import org.rhinewatch.core.rule.RuleBook;
import org.rhinewatch.core.site.SiteId;

/** An unbroken stretch of observation, in seconds of its minute. */
public record Stretch(
        double fromS,
        double toS,
        double busyS,
        @Nullable Double thresholdDb,
        boolean timeGuessed,
        Occupancy.@Nullable Lasting lasting) {

    public static Stretch of(Frame frame, Occupancy occupancy, Instant minute) {
        double fromS = Duration.between(minute, frame.time()).toNanos() / 1e9;
        return new Stretch(
                fromS,
                fromS + occupancy.observedS(),
                occupancy.busyS(),
                occupancy.thresholdDb(),
                frame.reception().timeGuessed(),
                occupancy.lasting());
    }

    /** A site's own spur is no load on the channel. */
    Stretch withoutSpurOf(SiteId site, Channel channel, RuleBook book) {
        return lasting != null && book.isSpur(site, channel, lasting.levelDbfs(), lasting.offsetHz())
                ? new Stretch(fromS, toS, busyS - lasting.aloneS(), thresholdDb, timeGuessed, null)
                : this;
    }

    /**
     * Time that two receivers both observed counts once, with the busy share of the one that began first. Stretches of
     * guessed time count only in a minute that has no others, so that they never disturb a measurement.
     */
    public static LoadMinute sum(SiteId site, Channel channel, Instant minute, List<Stretch> stretches) {
        boolean guessed = stretches.stream().allMatch(Stretch::timeGuessed);
        List<Stretch> counted = stretches.stream()
                .filter(stretch -> stretch.timeGuessed == guessed)
                .sorted(Comparator.comparingDouble(Stretch::fromS).thenComparingDouble(stretch -> -stretch.toS))
                .toList();
        double coveredToS = 0;
        double observedS = 0;
        double busyS = 0;
        for (Stretch stretch : counted) {
            double newS = Math.min(60, stretch.toS) - Math.max(stretch.fromS, coveredToS);
            if (newS > 0) {
                observedS += newS;
                busyS += stretch.busyS * newS / (stretch.toS - stretch.fromS);
                coveredToS = stretch.toS;
            }
        }
        boolean oneThreshold =
                counted.stream().map(Stretch::thresholdDb).distinct().count() == 1;
        return new LoadMinute(
                site,
                channel,
                minute,
                guessed,
                toMs(observedS),
                toMs(busyS),
                oneThreshold ? counted.get(0).thresholdDb : null,
                counted.size(),
                null);
    }

    private static double toMs(double seconds) {
        return Math.rint(seconds * 1000) / 1000;
    }
}
