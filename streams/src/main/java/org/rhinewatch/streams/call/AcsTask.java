package org.rhinewatch.streams.call;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.rhinewatch.core.dsc.DscCall;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.result.AcsSessions;
import org.rhinewatch.streams.judging.Docket;
import org.rhinewatch.streams.judging.JudgingTask;
import org.rhinewatch.streams.judging.Period;
import org.rhinewatch.streams.judging.Trace;
import org.rhinewatch.streams.state.Observations;
import org.rhinewatch.streams.state.Route;
import org.rhinewatch.streams.state.StoreDeclaration;

/** Keeps the ACS calls between two stations by day, and joins them into sessions. */
@SuppressWarnings("NullAway.Init")
public final class AcsTask extends JudgingTask<HeardCall> {
    private static final Observations.Declaration<HeardCall> CALLS =
            Observations.Declaration.byGroup("acs-calls", HeardCall.class);

    private Observations<HeardCall> calls;

    public AcsTask() {
        super("acs");
    }

    /** Both stations, whichever called; empty for calls that are not ACS. */
    public static Optional<String> pairOf(HeardCall heard) {
        DscCall call = heard.call();
        boolean isAcs = call instanceof DscCall.AcsCall
                || (call instanceof DscCall.AcsAnswer && heard.trace().channel() == null);
        return Optional.ofNullable(call.to().address())
                .filter(called -> isAcs)
                .map(called -> Stream.of(call.caller(), called)
                        .sorted()
                        .map(Mmsi::digits)
                        .collect(Collectors.joining("-")));
    }

    @Override
    protected List<StoreDeclaration> stores() {
        return List.of(CALLS);
    }

    @Override
    public void init(ProcessorContext<String, Route.Routed<?>> context) {
        super.init(context);
        calls = CALLS.open(context);
    }

    @Override
    public void process(Record<String, HeardCall> record) {
        Trace trace = record.value().trace();
        Period day = Period.of(record.key(), trace.time(), Period.DAY);
        calls.put(day.name(), trace.frame().toString(), record.value());
        changed(day.name());
        day.withNeighbours().forEach(this::affected);
    }

    @Override
    protected void judge(String scope, Docket docket) {
        Period day = Period.named(scope, Period.DAY);
        List<Exchange> exchanges =
                Exchange.join(SentCall.join(day.withNeighbours()
                                .flatMap(name -> calls.group(name).stream())
                                .toList()))
                        .stream()
                        .filter(exchange -> day.contains(exchange.first().time()))
                        .toList();
        exchanges.forEach(exchange -> AcsRules.judge(exchange, docket));
        sendNews(
                scope,
                Route.RESULTS,
                new AcsSessions(
                        scope,
                        exchanges.stream()
                                .map(exchange -> new SessionWriter(exchange).session(docket))
                                .toList()));
    }
}
