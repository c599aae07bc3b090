package org.rhinewatch.streams.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rhinewatch.core.language.Message;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.rule.Settings;
import org.rhinewatch.core.rule.Terms;
import org.rhinewatch.streams.judging.Docket;
import org.rhinewatch.streams.judging.Draft;
import org.rhinewatch.streams.judging.Period;
import org.rhinewatch.streams.judging.Trace;

/** A receiver that is down, or whose noise floor or message rate is far from its own normal. */
final class SiteDeaf {
    /** Below this rate, a pause is no sign of anything. */
    private static final double LEAST_NORMAL_RATE = 10;

    private static final double DEAF_SHARE = 0.1;

    private SiteDeaf() {}

    /** @param beats of the hour and the one before */
    static void judge(Period hour, List<SiteEvent.Beat> beats, List<Vital> normal, Docket docket) {
        Terms terms = docket.terms(
                Rule.SITE_DEAF,
                beats.stream().limit(1).map(SiteEvent.Beat::trace).toList());
        for (List<Vital> series : Vital.bySeries(Vital.of(beats))) {
            Optional<Double> usual = normal.stream()
                    .filter(median -> median.series().equals(series.get(0).series()))
                    .map(Vital::value)
                    .findFirst();
            List<Vital> run = new ArrayList<>();
            for (Vital vital : series) {
                if (isOff(vital, usual, terms)) {
                    run.add(vital);
                } else {
                    raise(hour, run, terms, docket);
                    run.clear();
                }
            }
            raise(hour, run, terms, docket);
        }
    }

    private static boolean isOff(Vital vital, Optional<Double> usual, Terms terms) {
        return switch (vital.sign()) {
            case DOWN -> vital.value() > 0;
            case NOISE_DBFS ->
                usual.filter(noise -> Math.abs(vital.value() - noise) > terms.get(Settings.NOISE_CHANGE_DB))
                        .isPresent();
            case MESSAGES_PER_MINUTE ->
                usual.filter(rate -> rate >= LEAST_NORMAL_RATE && vital.value() < DEAF_SHARE * rate)
                        .isPresent();
        };
    }

    private static void raise(Period hour, List<Vital> run, Terms terms, Docket docket) {
        List<Trace> own = run.stream()
                .map(Vital::trace)
                .filter(trace -> hour.contains(trace.time()))
                .toList();
        if (own.isEmpty()
                || run.get(0).trace().secondsTo(run.get(run.size() - 1).trace())
                        < 60 * terms.get(Settings.LASTING_MIN)) {
            return;
        }
        Draft draft = docket.draft(
                terms, Period.of(hour.key(), hour.start(), Period.DAY).name(), own);
        String receiver = run.get(0).receiver();
        switch (run.get(0).sign()) {
            case DOWN -> draft.alert("down", Message.of("receiver-of-site-is-down", receiver, hour.key()));
            case NOISE_DBFS ->
                draft.alert("noise", Message.of("receiver-of-site-has-noise-floor", receiver, hour.key()));
            case MESSAGES_PER_MINUTE ->
                draft.alert("rate", Message.of("receiver-of-site-hears-under-tenth", receiver, hour.key()));
        }
    }
}
