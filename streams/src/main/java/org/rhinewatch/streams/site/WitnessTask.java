package org.rhinewatch.streams.site;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.frame.FrameRef;
import org.rhinewatch.core.result.WitnessRecord;
import org.rhinewatch.core.result.WitnessUpdate;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.streams.judging.Docket;
import org.rhinewatch.streams.judging.JudgingTask;
import org.rhinewatch.streams.judging.Period;
import org.rhinewatch.streams.rule.Testimony;
import org.rhinewatch.streams.state.Ledgers;
import org.rhinewatch.streams.state.Observations;
import org.rhinewatch.streams.state.Route;
import org.rhinewatch.streams.state.StoreDeclaration;

/**
 * Holds each accusation against all else that its site heard: a transmitter that never moves, a duct, and the site's own
 * record as a witness. It keeps that record too. Its scopes are a site's hour of testimonies, its day, one channel's
 * hour of accusations, and an hour of its neighbours' questions about a duct.
 */
@SuppressWarnings("NullAway.Init")
public final class WitnessTask extends JudgingTask<SiteEvent> {
    private static final String HOUR = "hour/";
    private static final String DAY = "day/";
    private static final String ACCUSED = "accused/";
    private static final String ASKED = "asked/";

    /** By the scope of an hour, and again by that of its accusations. */
    private static final Observations.Declaration<Testimony> TESTIMONIES =
            Observations.Declaration.byGroup("witness-testimonies", Testimony.class);

    private static final Observations.Declaration<Testimony> NAMELESS =
            Observations.Declaration.byGroup("witness-nameless", Testimony.class);
    private static final Observations.Declaration<Tally> TALLIES =
            new Observations.Declaration<>("witness-tallies", Tally.class, Observations.Expiry.BY_GROUP_AFTER_A_YEAR);

    private static final Observations.Declaration<FrameRef> QUESTIONS =
            Observations.Declaration.byGroup("witness-questions", FrameRef.class);

    /**
     * For a day: that the site has no standing; that an answer fell in a time when it heard far. For an hour: that one
     * fell in a time without AIS.
     */
    private static final Observations.Declaration<Boolean> MARKS =
            Observations.Declaration.byGroup("witness-marks", Boolean.class);

    private static final String NO_STANDING = "no-standing";
    private static final String HEARD_FAR = "heard-far";
    private static final String WITHOUT_AIS = "without-ais";
    private static final int DAYS_BEFORE = 6;
    private static final int DAYS_AFTER = 1;

    private Observations<Testimony> testimonies;
    private Observations<Testimony> nameless;
    private Observations<Tally> tallies;
    private Observations<FrameRef> questions;
    private Observations<Boolean> marks;
    private Ledgers cells;

    public WitnessTask() {
        super("witness");
    }

    @Override
    protected List<StoreDeclaration> stores() {
        return List.of(TESTIMONIES, NAMELESS, TALLIES, QUESTIONS, MARKS);
    }

    @Override
    public void init(ProcessorContext<String, Route.Routed<?>> context) {
        super.init(context);
        testimonies = TESTIMONIES.open(context);
        nameless = NAMELESS.open(context);
        tallies = TALLIES.open(context);
        questions = QUESTIONS.open(context);
        marks = MARKS.open(context);
        cells = ReachTask.CELLS.join(context);
    }

    @Override
    protected Optional<SiteId> onlySiteOf(String scope) {
        return Optional.of(siteOf(scope));
    }

    @Override
    public void process(Record<String, SiteEvent> record) {
        if (record.value() instanceof SiteEvent.Testified testified) {
            take(testified.testimony());
        } else if (record.value() instanceof SiteEvent.Asked asked) {
            String hour = Period.of(ASKED + asked.site(), asked.leader().time(), Period.HOUR)
                    .name();
            questions.put(hour, asked.leader().toString(), asked.leader());
            changed(hour);
        } else if (record.value() instanceof SiteEvent.Cell cell) {
            take(cell);
        }
    }

    /** A near ship matters only where it can change what is usual, or is the first that the site heard. */
    private void take(SiteEvent.Cell cell) {
        Site site = regime().sites().get(cell.site());
        List<String> hoursWithout = hourOf(cell.site(), cell.step())
                .withNeighbours()
                .filter(hour -> marks.get(hour, WITHOUT_AIS).isPresent())
                .toList();
        hoursWithout.forEach(hour -> marks.remove(hour, WITHOUT_AIS));
        if (!hoursWithout.isEmpty()
                || (site != null && Earshot.isFarBeyond(site, cell))
                || dayOf(cell.site(), cell.step())
                        .withNeighbours()
                        .anyMatch(day -> marks.get(day, HEARD_FAR).isPresent())) {
            affectedAllOf(ACCUSED + cell.site());
            affectedAllOf(ASKED + cell.site());
        }
    }

    private void take(Testimony testimony) {
        SiteId site = testimony.frame().site();
        Instant time = testimony.frame().time();
        String id = String.valueOf(testimony.frame().id());
        String hour = hourOf(site, time).name();
        boolean counts = testimony.checked() || testimony.code() != null || testimony.accuses() != null;
        if (keep(testimonies, hour, id, testimony, counts)) {
            changed(hour);
        }
        Period accused = Period.of(ACCUSED + site + "/" + testimony.channel(), time, Period.HOUR);
        if (keep(testimonies, accused.name(), id, testimony, testimony.accuses() != null)) {
            changed(accused.name());
        }
        if (keep(
                nameless,
                namelessOf(testimony).name(),
                id,
                testimony,
                testimony.nameless() && !testimony.timeGuessed())) {
            IntStream.rangeClosed(-FixedTransmitter.HOURS_EACH_WAY, FixedTransmitter.HOURS_EACH_WAY)
                    .forEach(away -> affected(accused.plus(away).name()));
        }
    }

    /** Says whether the group has it or had it. */
    private static boolean keep(
            Observations<Testimony> store, String group, String id, Testimony testimony, boolean wanted) {
        if (wanted) {
            store.put(group, id, testimony);
            return true;
        }
        boolean had = store.get(group, id).isPresent();
        if (had) {
            store.remove(group, id);
        }
        return had;
    }

    @Override
    protected void judge(String scope, Docket docket) {
        if (scope.startsWith(HOUR)) {
            tally(Period.named(scope, Period.HOUR));
        } else if (scope.startsWith(DAY)) {
            keepRecord(Period.named(scope, Period.DAY), docket);
        } else if (scope.startsWith(ASKED)) {
            Earshot earshot = new Earshot(cells);
            SiteId site = siteOf(scope);
            for (FrameRef leader : questions.group(scope)) {
                sendNews(
                        site + "/" + leader,
                        Release.BY_FRAME,
                        new Release.Weather(leader, site, isDucting(site, leader.time(), earshot)));
            }
        } else {
            answer(scope);
        }
    }

    private void answer(String accusations) {
        SiteId site = siteOf(accusations);
        Period hour = hourOf(site, Period.named(accusations, Period.HOUR).start());
        // First, or the answers would go by a record that these testimonies have yet to change.
        tally(hour);
        boolean standing = recordOf(dayOf(site, hour.start())).fault() == null;
        Site declared = regime().sites().get(site);
        Earshot earshot = new Earshot(cells);
        for (Testimony accusing : testimonies.group(accusations)) {
            boolean withoutAis = declared != null
                    && earshot.heardNothing(declared, accusing.frame().time());
            if (withoutAis) {
                marks.put(hour.name(), WITHOUT_AIS, true);
            }
            sendNews(
                    accusing.frame().toString(),
                    Release.BY_FRAME,
                    new Release.Answer(
                            accusing.leader(), accusing.frame(), objectionTo(accusing, standing, earshot), withoutAis));
        }
    }

    private void tally(Period hour) {
        Period day = dayOf(siteOf(hour.name()), hour.start());
        Tally tally = Tally.of(testimonies.group(hour.name()));
        if (!tallies.get(day.name(), hour.name()).equals(Optional.of(tally))) {
            tallies.put(day.name(), hour.name(), tally);
            changed(day.name());
            IntStream.rangeClosed(-DAYS_AFTER, DAYS_BEFORE)
                    .forEach(away -> affected(day.plus(away).name()));
        }
    }

    private void keepRecord(Period day, Docket docket) {
        WitnessRecord record = recordOf(day);
        sendNews(day.name(), Route.RESULTS, new WitnessUpdate(record));
        boolean lost = record.fault() != null;
        if (lost != marks.get(day.name(), NO_STANDING).orElse(false)) {
            marks.put(day.name(), NO_STANDING, lost);
            affectedAllOf(ACCUSED + record.site());
        }
        SiteWitness.judge(record, day, tallies.group(day.name()), docket);
    }

    private WitnessRecord recordOf(Period day) {
        SiteId site = siteOf(day.name());
        return Tally.sum(
                site,
                LocalDate.ofInstant(day.start(), ZoneOffset.UTC),
                IntStream.rangeClosed(-DAYS_BEFORE, DAYS_AFTER)
                        .boxed()
                        .flatMap(away -> tallies.group(day.plus(away).name()).stream())
                        .toList(),
                regime().terms(Rule.SITE_WITNESS, site));
    }

    private @Nullable Objection objectionTo(Testimony accusing, boolean standing, Earshot earshot) {
        List<Testimony> others = namelessOf(accusing)
                .withNeighbours()
                .flatMap(day -> nameless.group(day).stream())
                .toList();
        if (FixedTransmitter.sent(accusing, others)) {
            return Objection.FIXED;
        }
        // Speech on channel 70 is an offence at sea too.
        if (accusing.accuses() == Rule.ATIS_MISSING
                && isDucting(accusing.frame().site(), accusing.frame().time(), earshot)) {
            return Objection.DUCTING;
        }
        return standing ? null : Objection.NO_STANDING;
    }

    private boolean isDucting(SiteId id, Instant time, Earshot earshot) {
        Site site = regime().sites().get(id);
        if (site == null || !earshot.heardFarBeyondItsRange(site, time)) {
            return false;
        }
        marks.put(dayOf(id, time).name(), HEARD_FAR, true);
        return earshot.isDucting(site, time);
    }

    private static Period hourOf(SiteId site, Instant time) {
        return Period.of(HOUR + site, time, Period.HOUR);
    }

    private static Period namelessOf(Testimony testimony) {
        return Period.of(
                testimony.frame().site() + "/" + testimony.channel(),
                testimony.frame().time(),
                Period.DAY);
    }

    private static Period dayOf(SiteId site, Instant time) {
        return Period.of(DAY + site, time, Period.DAY);
    }

    private static SiteId siteOf(String scope) {
        return new SiteId(scope.split("/")[1]);
    }
}
