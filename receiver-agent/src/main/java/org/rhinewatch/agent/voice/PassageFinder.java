package org.rhinewatch.agent.voice;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.rhinewatch.agent.voice.Passage.Kind;

/** Joins moments into passages. Passages of different kinds may overlap. */
public final class PassageFinder {
    /** A long run is judged in pieces, so that one swell does not make an hour of engine noise speech. */
    private static final int LONGEST_RUN = 30;

    private static final int FEWEST_VOWEL_MOMENTS = 4;
    private static final int FEWEST_SYLLABLE_MOMENTS = 7;
    private static final int FEWEST_OTHER_MOMENTS = 3;
    private static final double GREATEST_PITCH_STEP = 0.08;
    private static final double GLIDE = 1.035;
    private static final double SWELL = 4;

    /** Sound must stand this far over the hiss, and over a deviation of about 100 Hz. */
    private static final double OVER_HISS = 5;

    private static final double FAINTEST_SOUND = 0.005;

    private final Consumer<Passage> passages;
    private final Run vowel = new Run(this::judgeVowel);
    private final Run sound = new Run(this::judgeSound);
    private final Run silence = new Run(run -> report(run, Kind.SILENCE, 1));
    private final Run modem = new Run(run -> report(run, Kind.MODEM, FEWEST_OTHER_MOMENTS));
    private final List<Run> runs = List.of(vowel, sound, silence, modem);

    public PassageFinder(Consumer<Passage> passages) {
        this.passages = passages;
    }

    /** A moment of which only the audio is known. */
    public void accept(Sound moment) {
        accept(moment, OptionalDouble.empty());
    }

    /** @param hiss the power that noise alone would give, where the carrier is clean enough to tell */
    public void accept(Sound moment, OptionalDouble hiss) {
        List<Sound> held = vowel.moments;
        if (!held.isEmpty()
                && Math.abs(moment.pitchHz() / held.get(held.size() - 1).pitchHz() - 1) > GREATEST_PITCH_STEP) {
            vowel.end();
        }
        boolean loud = hiss.isPresent() && moment.power() > Math.max(OVER_HISS * hiss.getAsDouble(), FAINTEST_SOUND);
        vowel.offer(moment, moment.isPitched());
        sound.offer(moment, loud && !moment.tones());
        silence.offer(moment, hiss.isPresent() && !loud);
        modem.offer(moment, moment.tones());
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

    private void judgeVowel(List<Sound> run) {
        if (run.size() >= FEWEST_VOWEL_MOMENTS && (range(run, Sound::pitchHz) > GLIDE || swells(run))) {
            report(run, Kind.VOWEL, FEWEST_VOWEL_MOMENTS);
        }
    }

    private void judgeSound(List<Sound> run) {
        boolean syllable = run.size() >= FEWEST_SYLLABLE_MOMENTS && swells(run);
        report(run, syllable ? Kind.SYLLABLE : Kind.STEADY_SOUND, FEWEST_OTHER_MOMENTS);
    }

    /** The first and last moment are left out, since any sound that starts within one fills only part of it. */
    private static boolean swells(List<Sound> run) {
        return range(run.subList(1, run.size() - 1), Sound::power) > SWELL;
    }

    private static double range(List<Sound> run, ToDoubleFunction<Sound> figure) {
        DoubleSummaryStatistics values = run.stream().mapToDouble(figure).summaryStatistics();
        return values.getMax() / values.getMin();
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
