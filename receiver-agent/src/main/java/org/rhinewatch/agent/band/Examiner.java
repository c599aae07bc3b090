package org.rhinewatch.agent.band;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.rhinewatch.agent.dsp.Rounding;
import org.rhinewatch.agent.transmission.Ended;
import org.rhinewatch.agent.voice.Sound;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Proof;
import org.rhinewatch.core.frame.Reception;
import org.rhinewatch.core.frame.Transmission;

/**
 * Holds each transmission until the half second after it is known, and gives it its {@link Proof} and its trace. What
 * proves to be a station tells of the tuner's error; what proves to be a mixing product gives no frame.
 */
final class Examiner {
    /** Of the rate. Farther out, a tuner's filter lets stations from beyond the band fold in. */
    private static final double FREE_OF_ALIASES = 0.42;

    private static final double LIKENESS_BEYOND_CHANCE = 6;
    private static final double HUM = 0.4;
    private static final double KEYING_S = 0.03;
    private static final double TONES_WITHIN_S = 0.5;
    private static final int MOST_TONE_MOMENTS = 4;

    /** Farther off, a bare carrier is more likely an oscillator than a sign of the tuner's error. */
    private static final double BARE_CLUE_HZ = 9_000;

    private final Bins bins;
    private final BandHistory band;
    private final TunerError tuner;
    private final List<ChannelReceiver> channels;
    private final List<Waiting> waiting = new ArrayList<>();

    private record Waiting(ChannelReceiver channel, Ended<CarrierSpan> ended) {}

    /** @param channels all of the band's, which may still be added */
    Examiner(Bins bins, BandHistory band, TunerError tuner, List<ChannelReceiver> channels) {
        this.bins = bins;
        this.band = band;
        this.tuner = tuner;
        this.channels = channels;
    }

    void add(ChannelReceiver channel, Ended<CarrierSpan> ended) {
        waiting.add(new Waiting(channel, ended));
    }

    /** Sends those whose following half second is over by then. */
    void advance(double nowS) {
        waiting.removeIf(next -> {
            boolean due = next.ended.endS() + EndTracer.AFTER_S < nowS;
            if (due) {
                examine(next.channel, next.ended);
            }
            return due;
        });
    }

    private void examine(ChannelReceiver channel, Ended<CarrierSpan> ended) {
        Transmission frame = ended.transmission();
        CarrierSpan span = ended.span();
        Double offsetHz = ended.reception().offsetHz();
        if (span == null || offsetHz == null) {
            channel.send(
                    ended.reception(),
                    frame.examined(frame.leakageSuspected(), new Proof(false, false, tuner.isSure(), 0), null));
            return;
        }
        double endS = ended.endS();
        Bins.Window window = bins.window(channel.nominalHz() + offsetHz, Bins.CHANNEL_REACH_HZ);
        Coincidences around = new Coincidences(band, window);
        boolean endSeen = !frame.endCut() && around.canTell(endS);
        boolean endsWithAnother = endSeen && around.endsWithAnother(endS);
        boolean ownBurst = !frame.atis().isEmpty() || frame.dscSeen();
        boolean speaks = ownBurst
                || (span.syllables().showSpeech()
                        && channel.history().repetition(ended.startS() + KEYING_S, endS - KEYING_S) < HUM);
        // Whoever sent a burst off channel 70 has nothing to fear, and is most of the traffic.
        boolean copy = speaks
                && (!ownBurst || Channel.DSC.equals(ended.reception().channel()))
                && copiesAStronger(channel, span, ended);
        if (endsWithAnother
                && !ownBurst
                && (copy || around.startsWithAnother(ended.startS()))
                && around.liesOnAProduct(endS)) {
            channel.disown(ended.startS(), endS);
            return;
        }
        boolean genuine = !copy
                && !frame.leakageSuspected()
                && span.holdsItsFrequency()
                && Math.abs(window.centreHz()) < FREE_OF_ALIASES * bins.rateHz();
        if (genuine && (ownBurst || !endsWithAnother) && !frame.overlapped()) {
            tellTuner(ended.reception(), frame, offsetHz, speaks);
        }
        SwitchOff off = span.switchOff();
        boolean switchedOff = endSeen
                && off != null
                && !frame.faded()
                && off.isProven(band, window, endS, span.noiseAtStart())
                && !endsWithAnother
                && !around.endsAsAStrongerStarts(endS)
                && (ownBurst || (span.speaker().isHeardToTheEnd() && !endsInTones(channel, endS)));
        Proof proof = new Proof(
                switchedOff,
                genuine
                        && !endsWithAnother
                        && !span.deviatesTooFar()
                        && tuner.fits(offsetHz)
                        && (speaks || frame.content() == Transmission.Content.CARRIER),
                tuner.isSure() && tuner.isOnItsChannel(offsetHz),
                Rounding.toDecimals(span.longestClearS(), 1));
        channel.send(
                ended.reception(),
                frame.examined(
                        copy || frame.leakageSuspected(),
                        proof,
                        frame.endCut() ? null : EndTracer.of(band, window, channel.history(), endS)));
    }

    /** A product carries the speech of the stations that make it, also where one of them lies outside the band. */
    private boolean copiesAStronger(ChannelReceiver channel, CarrierSpan span, Ended<CarrierSpan> ended) {
        return channels.stream()
                .filter(other -> !other.equals(channel) && other.strongestSince(ended.startS()) > 2 * span.carrier())
                .anyMatch(other -> channel.history().likeness(other.history(), ended.startS(), ended.endS())
                        > LIKENESS_BEYOND_CHANCE);
    }

    /** They may be what is left of a burst. */
    private static boolean endsInTones(ChannelReceiver channel, double endS) {
        return channel.history()
                        .sounds(endS - TONES_WITHIN_S, endS)
                        .filter(Sound::tones)
                        .count()
                > MOST_TONE_MOMENTS;
    }

    private void tellTuner(Reception reception, Transmission frame, double offsetHz, boolean speaks) {
        if (speaks || Math.abs(offsetHz) < BARE_CLUE_HZ) {
            TuningClue.Kind kind =
                    !speaks ? TuningClue.Kind.CARRIER : frame.dscSeen() ? TuningClue.Kind.DSC : TuningClue.Kind.SPEECH;
            tuner.add(new TuningClue(
                    kind,
                    requireNonNull(reception.frequencyHz()) + offsetHz,
                    frame.atis().toString()));
        }
    }
}
