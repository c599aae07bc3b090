package org.rhinewatch.streams.transmission;

import java.time.Duration;
import java.util.List;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.rhinewatch.core.json.ContentId;
import org.rhinewatch.streams.judging.Docket;
import org.rhinewatch.streams.judging.JudgingTask;
import org.rhinewatch.streams.judging.Period;
import org.rhinewatch.streams.judging.Trace;
import org.rhinewatch.streams.rule.HeardTransmission;
import org.rhinewatch.streams.rule.Hearing;
import org.rhinewatch.streams.rule.LongCarrier;
import org.rhinewatch.streams.state.Observations;
import org.rhinewatch.streams.state.Route;
import org.rhinewatch.streams.state.StoreDeclaration;

/** Keeps a channel's long carriers by the hour of their start, and every burst that may have been sent during one. */
@SuppressWarnings("NullAway.Init")
public final class LongCarrierTask extends JudgingTask<Hearing> {
    /** The least that a rule's limit can be set to. */
    private static final Duration LONG = Duration.ofMinutes(1);

    private static final Observations.Declaration<Hearing> CARRIERS =
            Observations.Declaration.byGroup("long-carriers", Hearing.class);
    private static final Observations.Declaration<Trace> BURSTS =
            Observations.Declaration.byGroup("identifying-bursts", Trace.class);

    private Observations<Hearing> carriers;
    private Observations<Trace> bursts;

    public LongCarrierTask() {
        super("long-carriers");
    }

    public static boolean needs(Hearing hearing) {
        return !isCarrier(hearing)
                || Duration.between(hearing.start(), hearing.end()).compareTo(LONG) > 0;
    }

    private static boolean isCarrier(Hearing hearing) {
        return hearing.kind() == Hearing.Kind.CARRIER || hearing.kind() == Hearing.Kind.ONGOING;
    }

    @Override
    protected List<StoreDeclaration> stores() {
        return List.of(CARRIERS, BURSTS);
    }

    @Override
    public void init(ProcessorContext<String, Route.Routed<?>> context) {
        super.init(context);
        carriers = CARRIERS.open(context);
        bursts = BURSTS.open(context);
    }

    @Override
    public void process(Record<String, Hearing> record) {
        Hearing hearing = record.value();
        Period hour = Period.of(hearing.channel(), hearing.start(), Period.HOUR);
        if (isCarrier(hearing)) {
            // Of the reports on a carrier that is still on, the latest stands for all.
            String id = ContentId.of(hearing.site(), hearing.start(), hearing.undatedRecording(), hearing.kind());
            if (carriers.get(hour.name(), id)
                    .filter(known ->
                            known.end().isAfter(hearing.end()) || (known.passesAtis() && !hearing.passesAtis()))
                    .isEmpty()) {
                carriers.put(hour.name(), id, hearing);
                changed(hour.name());
            }
        } else {
            bursts.put(hour.name(), hearing.frame().toString(), hearing.trace());
        }
        hour.withNeighbours().forEach(this::affected);
    }

    @Override
    protected void judge(String scope, Docket docket) {
        Period hour = Period.named(scope, Period.HOUR);
        List<Hearing> nearby = hour.withNeighbours()
                .flatMap(name -> carriers.group(name).stream())
                .toList();
        for (HeardTransmission carrier :
                SameTransmission.join(nearby, hearing -> hour.contains(hearing.start()), docket.regime())) {
            if (hour.contains(carrier.start())) {
                new LongCarrier(carrier, docket)
                        .judge(
                                hour.plus(2).start(),
                                () -> hour.withNeighbours()
                                        .flatMap(name -> bursts.group(name).stream())
                                        .toList());
            }
        }
    }
}
