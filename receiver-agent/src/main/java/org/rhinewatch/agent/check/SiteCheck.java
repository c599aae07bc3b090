package org.rhinewatch.agent.check;

import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rhinewatch.agent.Agent;
import org.rhinewatch.agent.clock.MachineClock;
import org.rhinewatch.agent.input.Input;
import org.rhinewatch.agent.input.Inputs;
import org.rhinewatch.agent.input.Outlet;
import org.rhinewatch.agent.input.Stop;
import org.rhinewatch.agent.notice.Notices;
import org.rhinewatch.agent.notice.Problem;
import org.rhinewatch.agent.publish.Uplink;
import org.rhinewatch.agent.radio.Devices;
import org.rhinewatch.agent.settings.Settings;
import org.rhinewatch.agent.settings.SiteFile;

/** {@code agent --check}: tries everything that a site needs, and publishes nothing. */
public record SiteCheck(SiteFile site, Uplink uplink, MachineClock clock, Notices report) {
    private static final Duration WINDING_DOWN = Duration.ofSeconds(4);

    /** Says whether nothing is wrong. */
    public boolean run(Duration listening, InputStream standardInput, Stop stop) {
        Devices.describe(site.receivers()).forEach(report::say);
        List<Verdict> verdicts = new ArrayList<>();
        Map<Input, Settings> radios = new LinkedHashMap<>();
        for (Settings receiver : site.receivers()) {
            try {
                Input input = Agent.inputOf(receiver, clock, standardInput);
                if (input.pace() == Input.Pace.LIVE) {
                    radios.put(input, receiver);
                } else {
                    verdicts.add(Verdict.good(input.vitals().name() + " can be read."));
                }
            } catch (Problem problem) {
                verdicts.add(Verdict.wrong(problem.sentence()));
            }
        }
        if (site.receivers().isEmpty()) {
            verdicts.add(Verdict.wrong("The site file has no receivers yet."));
        }
        if (!radios.isEmpty()) {
            report.say("Listening for " + listening.toSeconds() + " s.");
            verdicts.addAll(listen(radios, listening, stop));
            verdicts.add(judgeClock());
        }
        verdicts.add(uplink.probe().map(Verdict::wrong).orElse(Verdict.good(uplink.name() + " answers.")));
        verdicts.forEach(verdict -> report.say(verdict.toString()));
        return verdicts.stream().noneMatch(verdict -> verdict.grade() == Verdict.Grade.WRONG);
    }

    private List<Verdict> listen(Map<Input, Settings> radios, Duration listening, Stop stop) {
        Stop enough = new Stop();
        Outlet nowhere = new Outlet(site.key().site(), frame -> {}, sentence -> {});
        Inputs running = new Inputs(List.copyOf(radios.keySet()), input -> nowhere, enough);
        List<Hearings> hearings = radios.entrySet().stream()
                .map(radio -> new Hearings(radio.getKey().vitals(), radio.getValue()))
                .toList();
        long deadline = System.nanoTime() + listening.toNanos();
        while (System.nanoTime() < deadline && stop.pause(Hearings.EVERY)) {
            hearings.forEach(Hearings::sample);
        }
        List<Verdict> verdicts =
                hearings.stream().flatMap(radio -> radio.judge().stream()).toList();
        enough.request();
        running.await(WINDING_DOWN);
        return verdicts;
    }

    private Verdict judgeClock() {
        clock.refresh();
        String within = "; it is taken to be within " + clock.uncertaintyMs() + " ms.";
        return switch (clock.quality()) {
            case DECLARED -> Verdict.good("The site file vouches for the clock" + within);
            case SYNCHRONISED -> Verdict.good("The clock is synchronised" + within);
            case UNKNOWN -> Verdict.note("The system does not say whether its clock is synchronised" + within);
            case UNSYNCHRONISED -> Verdict.wrong("The clock is not synchronised; switch NTP on.");
        };
    }
}
