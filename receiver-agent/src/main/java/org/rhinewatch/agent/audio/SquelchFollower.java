package org.rhinewatch.agent.audio;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.dsp.Decibels;
import org.rhinewatch.agent.fsk.Burst;
import org.rhinewatch.agent.voice.Sound;

/** Finds the spans in which a radio's audio is louder or quieter than when idle, and learns what idle is. */
final class SquelchFollower {
    private static final int MOMENTS_TO_OPEN = 2;
    private static final int MOMENTS_TO_CLOSE = 3;

    /** A span is known this long after its start. */
    static final double LAG_S = MOMENTS_TO_OPEN * Sound.LENGTH_S;

    private static final double STEADY_DB = 3.5;
    private static final double STEADY_S = 0.14;
    private static final double STEADY_AFTER_ATIS_S = 0.3;
    private static final double STEADY_LOUD_S = 0.6;
    private static final double STEADY_FOR_GOOD_S = 20;
    private static final double QUIETED_FOR_GOOD_S = 600;
    private static final double LOUD_DB = -38;

    private final IdleLevels idle;
    private final ClipHistory clipping;
    private final Consumer<SoundSpan> spans;
    private final List<Moment> undecided = new ArrayList<>();
    private @Nullable SoundSpan span;
    private double steadyFromS;
    private double steadyDb;
    private int steadyMoments;
    private int steadyPitched;
    private Sound last = new Sound(0, 0, 0, 0, false);
    private double atisEndS = Double.NEGATIVE_INFINITY;

    SquelchFollower(IdleLevels idle, ClipHistory clipping, Consumer<SoundSpan> spans) {
        this.idle = idle;
        this.clipping = clipping;
        this.spans = spans;
    }

    void heard(Burst burst) {
        if (burst.atisCode().isPresent()) {
            atisEndS = burst.endS();
        }
    }

    void accept(Sound sound) {
        double levelDb = Decibels.of(sound.power());
        boolean signal = (sound.tones() && last.tones()) || sound.continuesPitchOf(last);
        followSteadiness(sound, levelDb);
        last = sound;
        // Speech may be just as loud as an open squelch's noise.
        boolean active = !idle.isIdle(levelDb) || (signal && levelDb > LOUD_DB - 10);
        undecided.add(new Moment(sound, clipping.fractionBetween(sound.startS(), sound.endS()), signal));
        if (active == (span != null)) {
            settle();
        } else if (span == null && undecided.size() >= MOMENTS_TO_OPEN) {
            span = new SoundSpan(undecided.get(0).sound().startS());
            spans.accept(span);
            settle();
        } else if (span != null && undecided.size() >= MOMENTS_TO_CLOSE) {
            span.endInto(levelDb);
            span = null;
            settle();
        }
        if (steadyMoments * Sound.LENGTH_S >= STEADY_S && 3 * steadyPitched < steadyMoments) {
            judgeSteadyNoise(sound.endS());
        }
    }

    void finish() {
        if (span != null) {
            settle();
            span.close();
        }
    }

    private void settle() {
        if (span != null) {
            for (Moment moment : undecided) {
                if (idle.isMuted(Decibels.of(moment.sound().power()))) {
                    span.dropOut();
                }
                span.add(moment.sound(), moment.clippedFraction(), moment.signal());
            }
        }
        undecided.clear();
    }

    private void followSteadiness(Sound sound, double levelDb) {
        if ((sound.tones() && last.tones()) || Math.abs(levelDb - steadyDb) > STEADY_DB || steadyMoments == 0) {
            steadyFromS = sound.startS();
            steadyMoments = 0;
            steadyPitched = 0;
        }
        steadyMoments++;
        steadyPitched += sound.isPitched() ? 1 : 0;
        steadyDb += (levelDb - steadyDb) / Math.min(steadyMoments, 60);
    }

    /** Steady noise is either the idle radio or the hiss of a carrier on which nobody speaks. */
    private void judgeSteadyNoise(double nowS) {
        if (span == null) {
            if (idle.isIdle(steadyDb)) {
                idle.learn(steadyDb);
            }
            return;
        }
        double lastedS = nowS - steadyFromS;
        boolean followsAtis = Math.abs(steadyFromS - atisEndS) < 0.2 && lastedS > STEADY_AFTER_ATIS_S;
        boolean openSquelch = lastedS > STEADY_LOUD_S
                && steadyDb > LOUD_DB
                && span.isNoLouderThan(steadyDb + 10)
                && !idle.isOver(steadyDb);
        boolean quieted = idle.isQuietedTo(steadyDb);
        if (!idle.isKnown()
                || followsAtis
                || openSquelch
                || lastedS > (quieted ? QUIETED_FOR_GOOD_S : STEADY_FOR_GOOD_S)) {
            if (followsAtis) {
                idle.learnForCertain(steadyDb);
            } else {
                idle.learn(steadyDb);
            }
            span.cutBackTo(steadyFromS);
            span = null;
            undecided.clear();
        } else if (!idle.isIdle(steadyDb)) {
            span.hiss(steadyDb, lastedS, quieted);
        }
    }

    private record Moment(Sound sound, double clippedFraction, boolean signal) {}
}
