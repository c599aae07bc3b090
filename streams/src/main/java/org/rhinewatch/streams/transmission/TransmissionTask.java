package org.rhinewatch.streams.transmission;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.rhinewatch.core.frame.FrameRef;
import org.rhinewatch.core.result.Verdict;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.streams.rule.HeardTransmission;
import org.rhinewatch.streams.rule.Hearing;
import org.rhinewatch.streams.state.Observations;

/** Holds a channel's minute of hearings, and judges again whenever one arrives or a site's declaration changes. */
@SuppressWarnings("NullAway.Init")
public final class TransmissionTask extends ContextualProcessor<String, Hearing, String, Verdict> {
    private static final Duration SITE_CHECK_INTERVAL = Duration.ofMillis(500);
    private static final String SITES = "sites";
    private static final Observations.Declaration<Hearing> HEARINGS =
            new Observations.Declaration<>("hearings", Hearing.class, Observations.Expiry.BY_GROUP);
    private static final Observations.Declaration<Site> JUDGED_WITH =
            new Observations.Declaration<>("judged-with", Site.class, Observations.Expiry.NEVER);
    public static final List<Observations.Declaration<?>> STORES = List.of(HEARINGS, JUDGED_WITH);

    private final Map<SiteId, Site> sites = new HashMap<>();
    private List<Site> unrecorded = List.of();
    private Observations<Hearing> hearings;
    private Observations<Site> judgedWith;

    @Override
    public void init(ProcessorContext<String, Verdict> context) {
        super.init(context);
        hearings = HEARINGS.open(context);
        judgedWith = JUDGED_WITH.open(context);
        sites.clear();
        unrecorded = List.of();
        judgedWith.group(SITES).forEach(site -> sites.put(site.id(), site));
        context.schedule(SITE_CHECK_INTERVAL, PunctuationType.WALL_CLOCK_TIME, this::followSites);
    }

    /** Sends the verdicts even for a repeat: after a crash the store may be ahead of what was sent. */
    @Override
    public void process(Record<String, Hearing> record) {
        FrameRef frame = record.value().frame();
        hearings.put(record.key(), frame.toString(), record.value());
        List<Hearing> minute = hearings.group(record.key());
        judge(
                record.key(),
                minute,
                hearing -> hearing.frame().equals(frame) || record.value().mayExcuse(hearing),
                record.timestamp());
    }

    private void followSites(long nowMs) {
        // Recorded one round late, after a commit, so that a crash in between judges again rather than never.
        unrecorded.forEach(site -> judgedWith.put(SITES, site.id().text(), site));
        unrecorded = DeclaredSites.read(context()).stream()
                .filter(site -> !site.equals(sites.get(site.id())))
                .toList();
        if (!unrecorded.isEmpty()) {
            unrecorded.forEach(site -> sites.put(site.id(), site));
            Set<SiteId> changed = unrecorded.stream().map(Site::id).collect(Collectors.toSet());
            hearings.forEachGroup((key, minute) -> {
                if (minute.stream().map(Hearing::site).anyMatch(changed::contains)) {
                    judge(key, minute, hearing -> true, nowMs);
                }
            });
            context().commit();
        }
    }

    private void judge(String key, List<Hearing> minute, Predicate<Hearing> affected, long timestampMs) {
        for (HeardTransmission transmission : SameTransmission.join(minute, affected, sites)) {
            Verdicts.of(transmission, hearing -> ChannelMinutes.judging(hearing).equals(key))
                    .forEach(verdict -> context().forward(new Record<>(key, verdict, timestampMs)));
        }
    }
}
