package org.rhinewatch.web.enforcement;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.rhinewatch.web.page.Html.badge;
import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.hint;
import static org.rhinewatch.web.page.Html.joined;
import static org.rhinewatch.web.page.Html.section;
import static org.rhinewatch.web.page.Html.with;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.Component;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.frame.EndTrace;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.Proof;
import org.rhinewatch.core.frame.Transmission;
import org.rhinewatch.store.finding.StoredFinding;
import org.rhinewatch.store.site.Witnesses;
import org.rhinewatch.web.page.Formats;
import org.rhinewatch.web.page.Html;
import org.rhinewatch.web.page.Names;
import org.rhinewatch.web.page.Widget;
import org.rhinewatch.web.page.WitnessWords;

/** What a finding about a transmission rests on: how the signal ended, and how far its sites can be trusted. */
record ProofPanels(Witnesses witnesses, Names names) {
    private static final int ROOM_DB = 3;

    /** Both plots of a pair have one scale, in dBFS. */
    record Plot(int stepMs, int stepsBefore, int steps, int lowest, int highest, List<Line> lines) {}

    record Line(String label, List<Integer> values) {}

    /** Of the site that proves most. */
    @Nullable
    Component end(List<Frame> frames) {
        Frame accused = frames.stream()
                .filter(frame -> frame.body() instanceof Transmission carrier && carrier.trace() != null)
                .max(Comparator.comparing((Frame frame) -> carrierOf(frame).hasWholeProof())
                        .thenComparing(
                                frame -> requireNonNullElse(carrierOf(frame).endCnDb(), 0.0)))
                .orElse(null);
        if (accused == null) {
            return null;
        }
        Frame control = witnesses
                .controlFor(accused)
                .filter(frame -> carrierOf(frame).trace() != null)
                .orElse(null);
        IntSummaryStatistics scale = Stream.concat(Stream.of(accused), Stream.ofNullable(control))
                .map(ProofPanels::traceOf)
                .flatMap(trace ->
                        Stream.concat(Stream.of(0), trace.levelDb().stream()).map(db -> db + trace.zeroDbfs()))
                .mapToInt(dbfs -> dbfs)
                .summaryStatistics();
        return with(
                section(
                        t("How it ended"),
                        checks(carrierOf(accused).proof()),
                        el(
                                "div.traces",
                                figure(t("This transmission"), accused, scale),
                                control == null
                                        ? hint(
                                                t(
                                                        "Within a day of it, this site has no trace of a transmission that ended in ATIS."))
                                        : figure(t("The nearest that ended in ATIS"), control, scale)),
                        hint(
                                t(
                                        "An ATIS burst shows as a flat top of the tones in the last 0.3 s. A radio that switches off leaves the noise as it was."))),
                "id",
                "proof");
    }

    Component standing(StoredFinding finding) {
        return with(
                section(
                        t("The sites as witnesses"),
                        finding.sites().stream()
                                .map(site -> el(
                                        "div",
                                        el("b", names.of(site)),
                                        WitnessWords.of(witnesses
                                                .recordAt(site, finding.time())
                                                .orElse(null))))),
                "id",
                "witnesses");
    }

    private static @Nullable Component checks(@Nullable Proof proof) {
        return proof == null
                ? null
                : el(
                        "p.checks",
                        check(proof.switchedOff(), t("The sender switched off")),
                        check(proof.station(), t("It was a station on that channel")),
                        check(proof.tuned(), t("The site knew its tuning")));
    }

    private static Component check(boolean proven, String what) {
        return proven ? badge(Html.Tone.GOOD, what) : badge(Html.Tone.WARNING, t("Not proven: {}", what));
    }

    private Component figure(String title, Frame frame, IntSummaryStatistics scale) {
        EndTrace trace = traceOf(frame);
        Function<List<Integer>, List<Integer>> inDbfs =
                values -> values.stream().map(db -> db + trace.zeroDbfs()).toList();
        Plot plot = new Plot(
                EndTrace.STEP_MS,
                EndTrace.STEPS_BEFORE,
                EndTrace.STEPS,
                scale.getMin(),
                scale.getMax() + ROOM_DB,
                List.of(
                        new Line(t("Level"), inDbfs.apply(trace.levelDb())),
                        new Line(t("ATIS tones"), inDbfs.apply(trace.tonesDb())),
                        new Line(t("Noise"), inDbfs.apply(trace.noiseDb()))));
        return el(
                "figure",
                el(
                        "figcaption",
                        el("b", title),
                        el(
                                "div.quiet",
                                joined(
                                        names.of(frame.site()),
                                        t("Channel") + " " + frame.reception().channel(),
                                        Formats.moment(frame.latestTime())))),
                new Widget("end-trace").send("show", plot));
    }

    private static Transmission carrierOf(Frame frame) {
        return (Transmission) frame.body();
    }

    private static EndTrace traceOf(Frame frame) {
        return requireNonNull(carrierOf(frame).trace());
    }
}
