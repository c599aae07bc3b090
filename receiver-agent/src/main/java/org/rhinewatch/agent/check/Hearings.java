package org.rhinewatch.agent.check;

import static java.util.Locale.ROOT;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.rhinewatch.agent.input.Vitals;
import org.rhinewatch.agent.notice.Notices;
import org.rhinewatch.agent.settings.Keys;
import org.rhinewatch.agent.settings.Settings;
import org.rhinewatch.core.frame.Heartbeat;
import org.rhinewatch.core.frame.Heartbeat.Hearing;
import org.rhinewatch.core.frame.Transmission;

/** One radio's state through a check, and what it says of the radio. */
final class Hearings {
    static final Duration EVERY = Duration.ofMillis(250);

    /** An 8-bit dongle that only toggles its lowest bit gives -45 dBFS. */
    private static final double DEAF_DONGLE_DBFS = -43;

    private static final double SILENCE_DBFS = -80;
    private static final double OFF_TUNE_HZ = 1000;
    /** The usual wrong rate is 44100 for 48000, which is 8 % out. */
    private static final double OFF_RATE_PERCENT = 5;

    private final Vitals vitals;
    private final Settings settings;
    private final List<Heartbeat.Input> states = new ArrayList<>();

    Hearings(Vitals vitals, Settings settings) {
        this.vitals = vitals;
        this.settings = settings;
    }

    void sample() {
        states.add(vitals.state());
    }

    List<Verdict> judge() {
        sample();
        Heartbeat.Input last = states.get(states.size() - 1);
        String name = last.name();
        if (last.outages() > 0) {
            String cause = states.stream()
                    .map(Heartbeat.Input::problem)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse("it broke off");
            return List.of(Verdict.wrong(name + ": " + cause + "."));
        }
        if (last.hearing().isEmpty()) {
            return List.of(judgeNmea(last));
        }
        if (last.status() == Heartbeat.Status.STARTING) {
            return List.of(Verdict.wrong(name + ": no samples came."));
        }
        List<Verdict> verdicts = new ArrayList<>();
        Double rateError = last.rateErrorPercent();
        if (rateError != null && Math.abs(rateError) > OFF_RATE_PERCENT) {
            verdicts.add(Verdict.wrong(String.format(
                    ROOT,
                    "%s: samples come at %.0f %% of the stated rate; check 'rate', 'format' and mono or stereo.",
                    name,
                    100 + rateError)));
        } else if (last.lostSamples() > 0) {
            verdicts.add(Verdict.wrong(
                    name + ": " + last.lostSamples() + " samples were lost; the link or this machine is too slow."));
        }
        for (int side = 0; side < last.hearing().size(); side++) {
            int index = side;
            verdicts.addAll(judgeSignal(
                    name,
                    states.stream()
                            .flatMap(state ->
                                    state.hearing().stream().skip(index).limit(1))
                            .toList()));
        }
        return verdicts;
    }

    private static Verdict judgeNmea(Heartbeat.Input state) {
        String counts = state.name() + ": " + Notices.count(state.messages(), "AIS message") + ", "
                + Notices.count(state.badLines(), "bad line");
        if (state.messages() > 0) {
            return Verdict.good(counts + ".");
        }
        return state.badLines() > 1
                ? Verdict.wrong(counts + "; check the baud rate, and that the sender writes NMEA.")
                : Verdict.note(counts + "; no ship was heard, or nothing is being sent.");
    }

    private List<Verdict> judgeSignal(String receiver, List<Hearing> heard) {
        Hearing last = heard.get(heard.size() - 1);
        boolean oneChannel = last.channels().size() == 1;
        String name = receiver
                + (oneChannel
                        ? ", channel " + last.channels().get(0)
                        : last.channels().isEmpty()
                                ? ", MF/HF"
                                : ", " + last.channels().size() + " channels");
        List<Double> levels = heard.stream()
                .map(Hearing::levelDbfs)
                .filter(Objects::nonNull)
                .sorted()
                .toList();
        if (levels.isEmpty()) {
            return List.of(Verdict.wrong(name + ": too few samples came to judge the signal; listen for longer."));
        }
        double loudest = levels.get(levels.size() - 1);
        double clipped =
                heard.stream().mapToDouble(Hearing::clippedFraction).max().orElse(0);
        boolean dongle = settings.has(Keys.RTL_SDR) || settings.has(Keys.RTL_TCP);
        List<Verdict> verdicts = new ArrayList<>();
        if (clipped > Transmission.MAX_CLIPPED) {
            verdicts.add(Verdict.wrong(String.format(
                    ROOT, "%s: %.1f %% of the samples clip; lower the gain or volume.", name, 100 * clipped)));
        } else if (dongle && loudest < DEAF_DONGLE_DBFS) {
            verdicts.add(Verdict.wrong(name + ": no signal, not even noise; check the antenna or raise the gain."));
        } else if (loudest < SILENCE_DBFS) {
            verdicts.add(Verdict.wrong(name + ": no signal; check the cable, and open the squelch for the check."));
        } else {
            verdicts.add(Verdict.good(String.format(ROOT, "%s: level up to %.0f dBFS, no clipping.", name, loudest)));
        }
        Double errorHz = last.tunerErrorHz();
        Double otherHz = last.otherTunerErrorHz();
        if (errorHz != null && otherHz != null) {
            verdicts.add(Verdict.wrong(String.format(
                    ROOT,
                    "%s: the frequency error is either %+.0f or %+.0f Hz, so it is in doubt which channel is which; listen for longer (--listen 120).",
                    name,
                    errorHz,
                    otherHz)));
        } else if (errorHz != null) {
            verdicts.add(judgeTuner(
                    name,
                    errorHz,
                    last.channels().get(last.channels().size() / 2).frequencyHz(),
                    dongle));
        } else if (dongle && !last.channels().isEmpty()) {
            verdicts.add(Verdict.note(
                    name + ": too few stations were heard to tell the frequency error; listen for longer."));
        }
        return verdicts;
    }

    /** Carriers that appear high mean a slow crystal, which is a negative correction. */
    private Verdict judgeTuner(String name, double errorHz, long frequencyHz, boolean dongle) {
        String finding = String.format(ROOT, "%s: the frequency error is %+.0f Hz", name, errorHz);
        if (Math.abs(errorHz) < OFF_TUNE_HZ) {
            return Verdict.good(finding + ".");
        }
        long ppm = settings.get(Keys.PPM).orElse(0) - Math.round(1e6 * errorHz / frequencyHz);
        return Verdict.wrong(finding + (dongle ? "; set 'ppm: " + ppm + "'." : "; correct the radio's tuning."));
    }
}
