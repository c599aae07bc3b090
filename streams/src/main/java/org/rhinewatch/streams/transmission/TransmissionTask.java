package org.rhinewatch.streams.transmission;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.rhinewatch.core.frame.FrameRef;
import org.rhinewatch.streams.judging.Docket;
import org.rhinewatch.streams.judging.Review;
import org.rhinewatch.streams.rule.Hearing;
import org.rhinewatch.streams.site.SiteEvent;
import org.rhinewatch.streams.state.ChangedKeys;
import org.rhinewatch.streams.state.Observations;
import org.rhinewatch.streams.state.Recent;
import org.rhinewatch.streams.state.Route;
import org.rhinewatch.streams.state.RoutingTask;
import org.rhinewatch.streams.state.StoreDeclaration;

/** Holds a channel's minute of hearings, and judges it again when some have arrived or the reference data change. */
@SuppressWarnings("NullAway.Init")
public final class TransmissionTask extends RoutingTask<Hearing> {
    private static final String NAME = "hearings";
    private static final Observations.Declaration<Hearing> HEARINGS =
            Observations.Declaration.byGroup(NAME, Hearing.class);
    /** Those too far from the minute to matter while all clocks are trusted, and so read only when one is not. */
    private static final Observations.Declaration<Hearing> DISTANT =
            Observations.Declaration.byGroup(NAME + "-distant", Hearing.class);

    private static final Observations.Declaration<Boolean> WITH_A_BAD_CLOCK =
            Observations.Declaration.byGroup(NAME + "-with-a-bad-clock", Boolean.class);
    private static final ChangedKeys.Declaration CHANGED = ChangedKeys.Declaration.prompt(NAME + "-agenda");
    public static final List<StoreDeclaration> STORES =
            List.of(HEARINGS, DISTANT, WITH_A_BAD_CLOCK, CHANGED, Review.store(NAME));
    private static final int MINUTES_REMEMBERED = 64;

    /** What each frame's last verdict rested on, so that only changed ones are sent. */
    private final Recent<String, Map<FrameRef, SameTransmission.Joined>> judged = new Recent<>(MINUTES_REMEMBERED);

    private Observations<Hearing> hearings;
    private Observations<Hearing> distant;
    private Observations<Boolean> withABadClock;
    private ChangedKeys minutes;
    private Review review;

    @Override
    public void init(ProcessorContext<String, Route.Routed<?>> context) {
        super.init(context);
        hearings = HEARINGS.open(context);
        distant = DISTANT.open(context);
        withABadClock = WITH_A_BAD_CLOCK.open(context);
        minutes = CHANGED.open(context, keys -> keys.forEach(this::judge));
        review = new Review(context, NAME, hearings, (key, affected) -> {
            if (minute(key).stream().map(Hearing::site).anyMatch(affected)) {
                judged.forget(key);
                judge(key);
            }
        });
    }

    @Override
    public void process(Record<String, Hearing> record) {
        String key = record.key();
        Hearing hearing = record.value();
        boolean badClock = ChannelMinutes.hasUntrustedClock(hearing);
        if (badClock) {
            withABadClock.put(key, "", true);
        }
        boolean near = badClock || ChannelMinutes.isNear(hearing, key);
        (near ? hearings : distant).put(key, hearing.frame().toString(), hearing);
        if (near || withABadClock.get(key, "").isPresent()) {
            // A repeat has its verdict sent again: the database may have been restored meanwhile.
            judged.get(key).ifPresent(frames -> frames.remove(hearing.frame()));
            minutes.changed(key);
        }
    }

    private List<Hearing> minute(String key) {
        List<Hearing> minute = hearings.group(key);
        if (withABadClock.get(key, "").isPresent()) {
            minute.addAll(distant.group(key));
        }
        return minute;
    }

    private void judge(String key) {
        List<Hearing> minute = minute(key);
        Set<FrameRef> own = minute.stream()
                .filter(hearing -> ChannelMinutes.judging(hearing).equals(key))
                .map(Hearing::frame)
                .collect(Collectors.toSet());
        if (own.isEmpty()) {
            return;
        }
        Predicate<Hearing> isOwn = hearing -> own.contains(hearing.frame());
        SameTransmission same = new SameTransmission(minute, isOwn, review.regime());
        Map<FrameRef, SameTransmission.Joined> before = judged.computeIfAbsent(key, any -> new HashMap<>());
        for (SameTransmission.Joined joined : same.joined()) {
            boolean changed = false;
            for (Hearing member : joined.members()) {
                changed |= isOwn.test(member) && !joined.equals(before.put(member.frame(), joined));
            }
            if (changed) {
                Verdicts.of(
                                joined.under(review.regime()),
                                isOwn,
                                new Docket(
                                        review.regime(),
                                        Instant.ofEpochMilli(context().currentSystemTimeMs())))
                        .forEach(this::send);
            }
        }
        same.clocksAheadMs()
                .forEach((site, aheadMs) -> send(
                        SiteEvent.BY_SITE,
                        new SiteEvent.ClockError(
                                site, minute.get(0).channel(), ChannelMinutes.startOf(key), aheadMs.orElse(null))));
    }
}
