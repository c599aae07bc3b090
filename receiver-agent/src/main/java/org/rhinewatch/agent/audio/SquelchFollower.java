package org.rhinewatch.agent.audio;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.dsp.Decibels;
import org.rhinewatch.agent.fsk.Burst;
import org.rhinewatch.agent.transmission.ChannelLog;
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
    private static final double CARRIER_FOR_GOOD_S = 3_600;

    /** Steady noise is surely the idle radio after so long: before any speech, and after some. */
    private static final double IDLE_AT_FIRST_S = 0.8;

    private static final double LONGEST_PAUSE_S = 2.5;

    /** Speech is not followed by a pause as quiet as this. */
    private static final double QUIETEST_PAUSE_DB = -60;

    private final IdleLevels idle;
    private final ClipHistory clipping;
    private final ChannelLog<SoundSpan> log;
    private final HissCallers callers;
    private boolean signalHeard;
    private final List<Moment> undecided = new ArrayList<>();
    private @Nullable SoundSpan span;
    private double steadyFromS;
    private double steadyDb;
    private int steadyMoments;
    private int steadyPitched;
    private Sound last = new Sound(0, 0, 0, 0, 0, false);
    private double atisEndS = Double.NEGATIVE_INFINITY;

    SquelchFollower(IdleLevels idle, ClipHistory clipping, ChannelLog<SoundSpan> log) {
        this.idle = idle;
        this.clipping = clipping;
        this.log = log;
        this.callers = new HissCallers(log::addCall);
    }

    /** No call through a carrier will be found that starts earlier. */
    double settledS() {
        return span == null ? Double.POSITIVE_INFINITY : callers.settledS();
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
        signalHeard |= signal;
        // Speech may be just as loud as an open squelch's noise.
        boolean active = !idle.isIdle(levelDb) || (signal && levelDb > IdleLevels.LOUD_DB - 10);
        undecided.add(new Moment(sound, clipping.fractionBetween(sound.startS(), sound.endS()), signal));
        if (active == (span != null)) {
            settle();
        } else if (span == null && undecided.size() >= MOMENTS_TO_OPEN) {
            span = new SoundSpan(undecided.get(0).sound().startS());
            log.add(span);
            callers.forget();
            settle();
        } else if (span != null && undecided.size() >= MOMENTS_TO_CLOSE) {
            span.endInto(levelDb, idle.isSurelyIdle(levelDb));
            span = null;
            settle();
        }
        if (span != null && idle.isSurelyIdle(levelDb)) {
            callers.follow(span, sound, signal, steadyFromS, steadyDb);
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
        double lastedS = nowS - steadyFromS;
        boolean held = span != null && callers.isHeldAt(steadyDb);
        boolean followsAtis = !held && Math.abs(steadyFromS - atisEndS) < 0.2 && lastedS > STEADY_AFTER_ATIS_S;
        if (span == null) {
            if (idle.isIdle(steadyDb)) {
                idle.learn(steadyDb);
                if (followsAtis || lastedS > (signalHeard ? LONGEST_PAUSE_S : IDLE_AT_FIRST_S)) {
                    idle.confirm();
                }
            }
            return;
        }
        boolean openSquelch = lastedS > STEADY_LOUD_S
                && steadyDb > IdleLevels.LOUD_DB
                && span.isNoLouderThan(steadyDb + 10)
                && !idle.isOver(steadyDb);
        boolean quieted = idle.isQuietedTo(steadyDb);
        boolean mayBeAPause = span.hasSignal()
                && steadyDb > QUIETEST_PAUSE_DB
                && !span.isNoLouderThan(steadyDb + 10)
                && lastedS < LONGEST_PAUSE_S;
        boolean carrier = quieted || idle.isOpenedTo(steadyDb);
        if ((!idle.isKnown() && !mayBeAPause)
                || followsAtis
                || openSquelch
                || lastedS > (carrier ? CARRIER_FOR_GOOD_S : STEADY_FOR_GOOD_S)) {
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
