package org.rhinewatch.streams.code;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.identity.Basis;
import org.rhinewatch.core.identity.RegisterRow;
import org.rhinewatch.core.result.Attribution;
import org.rhinewatch.streams.judging.Docket;
import org.rhinewatch.streams.judging.JudgingTask;
import org.rhinewatch.streams.judging.Period;
import org.rhinewatch.streams.state.Observations;
import org.rhinewatch.streams.state.Route;
import org.rhinewatch.streams.state.StoreDeclaration;
import org.rhinewatch.streams.vessel.VesselEvent;

/** Holds the claims to codes and each day's hearings of them, and says whose they are and what is wrong with them. */
@SuppressWarnings("NullAway.Init")
public final class CodeTask extends JudgingTask<CodeEvent> {
    private static final Observations.Declaration<CodeEvent.Heard> HEARD =
            Observations.Declaration.byGroup("code-heard", CodeEvent.Heard.class);
    private static final Observations.Declaration<CodeEvent.Claimed> CLAIMED =
            Observations.Declaration.byGroup("code-claimed", CodeEvent.Claimed.class);
    private static final Observations.Declaration<RegisterRow> REGISTERED =
            new Observations.Declaration<>("code-registered", RegisterRow.class, Observations.Expiry.NEVER);
    private static final Observations.Declaration<VesselEvent.CodeUses> ASKED =
            Observations.Declaration.byGroup("code-asked", VesselEvent.CodeUses.class);

    private Observations<CodeEvent.Heard> heard;
    private Observations<CodeEvent.Claimed> claimed;
    private Observations<RegisterRow> registered;
    private Observations<VesselEvent.CodeUses> asked;

    public CodeTask() {
        super("codes");
    }

    @Override
    protected List<StoreDeclaration> stores() {
        return List.of(HEARD, CLAIMED, REGISTERED, ASKED);
    }

    @Override
    public void init(ProcessorContext<String, Route.Routed<?>> context) {
        super.init(context);
        heard = HEARD.open(context);
        claimed = CLAIMED.open(context);
        registered = REGISTERED.open(context);
        asked = ASKED.open(context);
    }

    @Override
    public void process(Record<String, CodeEvent> record) {
        String key = record.key();
        if (record.value() instanceof CodeEvent.Heard hearing) {
            Period day = Period.of(key + "/" + hearing.code(), hearing.end(), Period.DAY);
            heard.put(day.name(), hearing.trace().frame().toString(), hearing);
            changed(day.name());
            // A transmission is dated by its start, which may lie in the day before its burst.
            changed(Period.of(day.key(), hearing.trace().time(), Period.DAY).name());
            day.withNeighbours().forEach(this::affected);
            return;
        }
        if (record.value() instanceof CodeEvent.Claimed claim) {
            claimed.put(
                    key,
                    claim.id(),
                    claimed.get(key, claim.id()).map(claim::including).orElse(claim));
        } else if (record.value() instanceof CodeEvent.Registered entry) {
            RegisterRow row = entry.update().row();
            if (entry.update().removed()) {
                registered.remove(key, row.id());
            } else {
                registered.put(key, row.id(), row);
            }
        }
        affectedAllOf(key);
    }

    @Override
    protected void judge(String scope, Docket docket) {
        Period day = Period.named(scope, Period.DAY);
        String key = scope.substring(0, 4);
        AtisCode code = new AtisCode(day.key().substring(5));
        LocalDate date = LocalDate.ofInstant(day.start(), ZoneOffset.UTC);
        List<CodeEvent.Heard> nearby =
                day.withNeighbours().flatMap(name -> heard.group(name).stream()).toList();
        List<Occasion> occasions = Occasion.join(nearby);
        for (boolean guessed : new boolean[] {false, true}) {
            if (nearby.stream()
                    .noneMatch(hearing -> hearing.trace().isTimeGuessed() == guessed
                            && (day.contains(hearing.end())
                                    || day.contains(hearing.trace().time())))) {
                continue;
            }
            Ownership ownership = new Ownership(
                    code,
                    guessed ? null : date,
                    registered.group(key),
                    claimed.group(key),
                    docket.regime().book().countries());
            Attribution attribution = new Attribution(code, date, guessed, ownership.holders());
            sendNews(attribution.key(), Route.RESULTS, attribution);
            List<Occasion> alike = occasions.stream()
                    .filter(occasion -> occasion.isTimeGuessed() == guessed)
                    .toList();
            new CodeRules(code, day, alike, ownership, docket).judge();
            if (!guessed) {
                askOwner(day, code, ownership, alike);
            }
        }
    }

    /** Only the task that has her track can say whether she was there. A former owner is told that it is not hers. */
    private void askOwner(Period day, AtisCode code, Ownership ownership, List<Occasion> occasions) {
        Map<String, VesselEvent.CodeUses> questions = new TreeMap<>();
        asked.group(day.name()).forEach(earlier -> questions.put(earlier.id(), earlier));
        ownership
                .sureOwner()
                .filter(owner -> code.isValid())
                .ifPresent(owner -> occasions.stream()
                        .filter(occasion -> day.contains(occasion.time()) && occasion.hasTrustedTime())
                        .collect(Collectors.groupingBy(
                                occasion -> occasion.time().truncatedTo(ChronoUnit.HOURS)))
                        .forEach((hour, uses) -> {
                            VesselEvent.CodeUses question = new VesselEvent.CodeUses(
                                    Objects.requireNonNull(owner.mmsi()),
                                    code,
                                    hour,
                                    uses.stream()
                                            .map(use -> new VesselEvent.CodeUse(use.time(), use.traces()))
                                            .toList(),
                                    owner.basis() == Basis.AIS_CALL_SIGN ? owner.callsign() : null,
                                    !ownership.isRegistered());
                            if (questions.put(question.id(), question) == null) {
                                asked.put(
                                        day.name(),
                                        question.id(),
                                        new VesselEvent.CodeUses(question.mmsi(), code, hour, List.of(), null, false));
                            }
                        }));
        questions.forEach((id, question) -> sendNews(id, VesselEvent.BY_MMSI, question));
    }
}
