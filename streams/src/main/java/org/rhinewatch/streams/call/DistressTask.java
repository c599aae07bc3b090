package org.rhinewatch.streams.call;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.streams.judging.Docket;
import org.rhinewatch.streams.judging.JudgingTask;
import org.rhinewatch.streams.judging.Trace;
import org.rhinewatch.streams.state.Observations;
import org.rhinewatch.streams.state.Route;
import org.rhinewatch.streams.state.StoreDeclaration;

/** Keeps a casualty's signals, and reports its incidents as soon as one arrives. */
@SuppressWarnings("NullAway.Init")
public final class DistressTask extends JudgingTask<DistressSignal> {
    private static final Observations.Declaration<DistressSignal> SIGNALS =
            Observations.Declaration.byGroup("distress-signals", DistressSignal.class);

    private Observations<DistressSignal> signals;

    public DistressTask() {
        super("distress", Duration.ZERO, Duration.ZERO);
    }

    @Override
    protected List<StoreDeclaration> stores() {
        return List.of(SIGNALS);
    }

    @Override
    public void init(ProcessorContext<String, Route.Routed<?>> context) {
        super.init(context);
        signals = SIGNALS.open(context);
    }

    @Override
    public void process(Record<String, DistressSignal> record) {
        DistressSignal signal = record.value();
        Trace trace = signal.trace();
        // A beacon sends eight times a minute for days, and its first of each minute and place tells enough.
        String id = signal.beacon() == null
                ? trace.frame().toString()
                : trace.site() + "/" + trace.time().truncatedTo(ChronoUnit.MINUTES) + "/"
                        + placeOf(signal.beacon().position());
        if (signals.get(record.key(), id)
                .filter(known -> known.trace().frame().compareTo(trace.frame()) < 0)
                .isEmpty()) {
            signals.put(record.key(), id, signal);
            changed(record.key());
        }
    }

    @Override
    protected void judge(String casualty, Docket docket) {
        Emergency.reportAll(signals.group(casualty), docket);
    }

    /** To a minute of arc. */
    private static String placeOf(@Nullable Position position) {
        return position == null ? "" : Math.round(60 * position.lat()) + "," + Math.round(60 * position.lon());
    }
}
