package org.rhinewatch.streams.site;

import java.util.List;
import java.util.stream.Stream;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.result.Result;
import org.rhinewatch.core.result.Verdict;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.streams.state.Observations;
import org.rhinewatch.streams.state.StoreDeclaration;

/**
 * Publishes verdicts. A violation waits until its witnesses' sites have answered, so that nobody is accused even for a
 * moment, and it is only possible where they object. Where none of them has AIS, their neighbours tell of a duct.
 */
@SuppressWarnings("NullAway.Init")
public final class ReleaseTask extends ContextualProcessor<String, Release, String, Result> {
    private static final String PROPOSAL = "";
    private static final String WEATHER = "weather/";
    private static final Observations.Declaration<Release> HELD =
            Observations.Declaration.byGroup("held-verdicts", Release.class);
    public static final List<StoreDeclaration> STORES = List.of(HELD);

    private Observations<Release> held;

    @Override
    public void init(ProcessorContext<String, Result> context) {
        super.init(context);
        held = HELD.open(context);
    }

    @Override
    public void process(Record<String, Release> record) {
        String frame = record.key();
        if (record.value() instanceof Release.Answer answer) {
            held.put(frame, answer.witness().toString(), answer);
        } else if (record.value() instanceof Release.Weather weather) {
            held.put(frame, WEATHER + weather.site(), weather);
        } else if (record.value() instanceof Release.Proposal proposal) {
            if (proposal.witnesses().isEmpty()) {
                held.get(frame, PROPOSAL).ifPresent(earlier -> held.remove(frame, PROPOSAL));
                context().forward(record.withValue(proposal.verdict()));
                return;
            }
            held.put(frame, PROPOSAL, proposal);
        }
        if (held.get(frame, PROPOSAL).orElse(null) instanceof Release.Proposal proposal) {
            context().forward(record.withValue(answered(proposal, frame)));
        }
    }

    private Verdict answered(Release.Proposal proposal, String frame) {
        List<Release.Answer> answers = proposal.witnesses().stream()
                .flatMap(witness -> held.get(frame, witness.toString()).stream())
                .map(Release.Answer.class::cast)
                .toList();
        List<SiteId> asked = answers.stream().allMatch(Release.Answer::withoutAis) ? proposal.neighbours() : List.of();
        List<Release.Weather> weather = asked.stream()
                .flatMap(site -> held.get(frame, WEATHER + site).stream())
                .map(Release.Weather.class::cast)
                .toList();
        List<Objection> objections = Stream.concat(
                        answers.stream().flatMap(answer -> Stream.ofNullable(answer.objection())),
                        weather.stream().filter(Release.Weather::ducting).map(any -> Objection.DUCTING_NEARBY))
                .sorted()
                .toList();
        boolean stands =
                objections.size() < answers.size() && objections.stream().allMatch(Objection::isOnlyAboutTheSite);
        Verdict verdict = proposal.verdict();
        List<Finding> findings = answers.size() < proposal.witnesses().size() || weather.size() < asked.size()
                ? List.of()
                : stands
                        ? verdict.findings()
                        : verdict.findings().stream()
                                .map(objections.get(0)::against)
                                .toList();
        return new Verdict(verdict.frame(), verdict.transmission(), findings, verdict.silences());
    }
}
