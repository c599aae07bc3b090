package org.rhinewatch.agent.voice;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.rhinewatch.agent.voice.Passage.Kind;

/** Joins moments into passages. Passages of different kinds may overlap. */
public final class PassageFinder {
    /** A long run is judged in pieces, so that one swell does not make an hour of engine noise speech. */
    private static final int LONGEST_RUN = 30;

    private static final int FEWEST_VOWEL_MOMENTS = 4;
    private static final int FEWEST_SYLLABLE_MOMENTS = 7;
    private static final int FEWEST_OTHER_MOMENTS = 3;

    private static final double GLIDE = 1.025;
    private static final double STRESS = 1.25;
    private static final double SWELL = 2.5;

    /** Sound must stand this far over the hiss, and over a deviation of about 100 Hz. */
    private static final double OVER_HISS = 1.9;

    private static final double FAINTEST_SOUND = 0.003;

    private final Consumer<Passage> passages;
    private final Run vowel = new Run(this::judgeVowel);
    private final Run sound = new Run(this::judgeSound);
    private final Run swell = new Run(this::judgeSwell);
    private final Run silence = new Run(run -> report(run, Kind.SILENCE, 1));
    private final Run modem = new Run(run -> report(run, Kind.MODEM, FEWEST_OTHER_MOMENTS));
    private final List<Run> runs = List.of(vowel, sound, swell, silence, modem);

    public PassageFinder(Consumer<Passage> passages) {
        this.passages = passages;
    }

    /** @param idle whether it is as loud as the radio is when nobody transmits */
    public void acceptFromRadio(Sound moment, boolean idle) {
        followVoiceAndModem(moment);
        swell.offer(moment, !idle && !moment.tones());
    }

    /** @param hiss the power that noise alone would give, where the carrier is clean enough to tell */
    public void acceptFromCarrier(Sound moment, OptionalDouble hiss) {
        followVoiceAndModem(moment);
        boolean loud =
                hiss.isPresent() && moment.bandPower() > Math.max(OVER_HISS * hiss.getAsDouble(), FAINTEST_SOUND);
        sound.offer(moment, loud && !moment.tones());
        silence.offer(moment, hiss.isPresent() && !loud);
    }

    public void finish() {
        runs.forEach(Run::end);
    }

    /** The start of the earliest passage that is not yet reported, or infinity. */
    public double pendingS() {
        double earliest = Double.POSITIVE_INFINITY;
        for (Run run : runs) {
            earliest = run.moments.isEmpty()
                    ? earliest
                    : Math.min(earliest, run.moments.get(0).startS());
        }
        return earliest;
    }

    private void followVoiceAndModem(Sound moment) {
        if (!vowel.moments.isEmpty() && !moment.continuesPitchOf(vowel.moments.get(vowel.moments.size() - 1))) {
            vowel.end();
        }
        vowel.offer(moment, moment.isPitched());
        modem.offer(moment, moment.tones());
    }

    private void judgeVowel(List<Sound> run) {
        if (run.size() >= FEWEST_VOWEL_MOMENTS
                && (isSyllable(run) || (moves(run, Sound::pitchHz, GLIDE) && moves(run, Sound::bandPower, STRESS)))) {
            // The pitch was believed only after it had lasted.
            passages.accept(new Passage(
                    run.get(0).startS() - 2 * Sound.LENGTH_S,
                    run.get(run.size() - 1).endS(),
                    Kind.VOWEL));
        }
    }

    private void judgeSound(List<Sound> run) {
        report(run, isSyllable(run) ? Kind.SYLLABLE : Kind.STEADY_SOUND, FEWEST_OTHER_MOMENTS);
    }

    private void judgeSwell(List<Sound> run) {
        if (isSyllable(run)) {
            report(run, Kind.SWELL, FEWEST_SYLLABLE_MOMENTS);
        }
    }

    private static boolean isSyllable(List<Sound> run) {
        return run.size() >= FEWEST_SYLLABLE_MOMENTS && swells(run);
    }

    /** The outer moments are left out, since even a steady sound fills only part of them. */
    private static boolean swells(List<Sound> run) {
        DoubleSummaryStatistics powers = run.subList(2, run.size() - 2).stream()
                .mapToDouble(Sound::bandPower)
                .summaryStatistics();
        return powers.getMax() > SWELL * powers.getMin();
    }

    /** Judged by thirds, because both pitch and power jitter by as much from moment to moment. */
    private static boolean moves(List<Sound> run, ToDoubleFunction<Sound> figure, double byRatio) {
        DoubleSummaryStatistics thirds = IntStream.range(0, 3)
                .mapToObj(third -> run.subList(third * run.size() / 3, (third + 1) * run.size() / 3))
                .mapToDouble(part -> part.stream().mapToDouble(figure).average().orElseThrow())
                .summaryStatistics();
        return thirds.getMax() > byRatio * thirds.getMin();
    }

    private void report(List<Sound> run, Kind kind, int fewestMoments) {
        if (run.size() >= fewestMoments) {
            passages.accept(
                    new Passage(run.get(0).startS(), run.get(run.size() - 1).endS(), kind));
        }
    }

    private static final class Run {
        private final List<Sound> moments = new ArrayList<>();
        private final Consumer<List<Sound>> judge;

        Run(Consumer<List<Sound>> judge) {
            this.judge = judge;
        }

        void offer(Sound moment, boolean belongs) {
            if (belongs) {
                moments.add(moment);
            }
            if (!belongs || moments.size() == LONGEST_RUN) {
                end();
            }
        }

        void end() {
            if (!moments.isEmpty()) {
                judge.accept(moments);
                moments.clear();
            }
        }
    }
}
