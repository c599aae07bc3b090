package org.rhinewatch.agent.band;

import java.util.OptionalDouble;
import java.util.function.Function;
import org.rhinewatch.agent.dsp.Kernels;
import org.rhinewatch.agent.fsk.FskReceiver;
import org.rhinewatch.agent.transmission.ChannelLog;
import org.rhinewatch.agent.voice.Passage;
import org.rhinewatch.agent.voice.PassageFinder;
import org.rhinewatch.agent.voice.Sound;
import org.rhinewatch.agent.voice.SoundAnalyser;

/** One channel's whole chain, for as long as its gate stays open. */
final class Demodulator {
    private static final int BLOCK = 4 * Slice.SAMPLES;

    /** Carrier to noise in 25 kHz from which the discriminator's noise is a plain hiss. */
    private static final double CLEAN_CN = 3.5;

    /** The power of that hiss in the speech band at a carrier to noise ratio of 1. */
    private static final double HISS = 0.12;

    private static final double LASTING_SOUND_S = 0.25;
    private static final double SHAKEN = 1.25;

    private final double originS;
    private final ChannelSynthesis synthesis;
    private final Slices slices;
    private final CarrierFinder carriers;
    private final PhaseAudio phaseAudio = new PhaseAudio(BLOCK);
    private final FskReceiver modem;
    private final WeakSignalReceiver weakModem;
    private final BurstChooser bursts;
    private final SoundAnalyser analyser;
    private final PassageFinder passages;
    private final ChannelHistory history;
    private long blocks;

    /** The last sample of the block before, then the block. */
    private final float[] re = new float[BLOCK + 1];

    private final float[] im = new float[BLOCK + 1];
    private final float[] steps = new float[BLOCK];

    Demodulator(
            double originS,
            Band band,
            Function<Slices, CarrierFinder> finder,
            ChannelLog<CarrierSpan> log,
            ChannelHistory history) {
        this.history = history;
        this.originS = originS;
        synthesis = new ChannelSynthesis(band.bins(), band.resampler(), BLOCK);
        slices = new Slices(originS);
        carriers = finder.apply(slices);
        bursts = new BurstChooser(slices, band.echoes(), log::add, carriers::suspect);
        modem = new FskReceiver(originS, burst -> {
            burst.atisCode().ifPresent(code -> carriers.atisEnded(burst.endS()));
            bursts.offer(burst, true);
        });
        weakModem = new WeakSignalReceiver(originS, burst -> bursts.offer(burst, false));
        passages = new PassageFinder(passage -> {
            // Clicks on a spur make short sounds too.
            boolean lasting = passage.endS() - passage.startS() > LASTING_SOUND_S;
            if (passage.kind() != Passage.Kind.SILENCE && (lasting || passage.kind() == Passage.Kind.VOWEL)) {
                carriers.carriesSound((passage.startS() + passage.endS()) / 2);
            }
            log.add(passage);
        });
        analyser = new SoundAnalyser(originS, sound -> {
            OptionalDouble hiss = hissDuring(sound);
            passages.acceptFromCarrier(sound, hiss);
            carriers.hear(sound, hiss);
            history.add(sound);
        });
    }

    boolean isKeyed() {
        return carriers.isKeyed();
    }

    boolean isHoldingBurst() {
        return bursts.isHolding();
    }

    /** @param lastS no sample after this time is real */
    void add(Tick tick, Bins.Window window, Conditions conditions, double lastS) {
        synthesis.add(tick, window);
        while (synthesis.has(BLOCK)) {
            demodulateBlock(conditions, lastS);
        }
    }

    void finish(Conditions conditions, double lastS) {
        if (timeOf(slices.count()) < lastS && Double.isFinite(lastS)) {
            demodulateBlock(conditions, lastS);
        }
        modem.finish();
        weakModem.finish(slices);
        bursts.finish();
        analyser.finish();
        passages.finish();
        carriers.finish();
    }

    /** Passes on what is certain, and says until when all is. */
    double settle() {
        double heardS = Math.min(analyser.settledS(), passages.pendingS());
        double burstsS = bursts.release(Math.min(modem.settledS(), weakModem.settledS()));
        return Math.min(Math.min(heardS, burstsS), timeOf(carriers.settledSlice()));
    }

    private void demodulateBlock(Conditions conditions, double lastS) {
        re[0] = re[BLOCK];
        im[0] = im[BLOCK];
        synthesis.take(re, im, 1, BLOCK);
        Kernels.BEST.phaseSteps(re, im, steps, BLOCK);
        for (int from = 0; from < BLOCK && timeOf(slices.count() + 1) <= lastS; from += Slice.SAMPLES) {
            slices.add(Slice.of(timeOf(slices.count()), re, im, steps, from, conditions));
            slices.envelope().add(re, im, from);
            carriers.advance();
        }
        float[] audio = phaseAudio.of(steps);
        history.add(originS + (double) BLOCK * blocks++ / ChannelSynthesis.RATE_HZ, audio);
        modem.accept(audio, audio.length);
        analyser.accept(audio, audio.length);
        weakModem.accept(re, im, 1, BLOCK, slices);
    }

    private OptionalDouble hissDuring(Sound sound) {
        long to = slices.indexAt(sound.endS()) + 2;
        long from = slices.indexAt(sound.startS()) - 2;
        if (from < 0 || to > slices.count()) {
            return OptionalDouble.empty();
        }
        double hiss = 0;
        for (long index = from; index < to; index++) {
            Slice slice = slices.get(index);
            if (slice.carrierToNoise() < CLEAN_CN) {
                return OptionalDouble.empty();
            }
            hiss += HISS / slice.carrierToNoise() / (to - from);
        }
        // Clicks and other stations shake the envelope as much as the phase.
        double shaken = slices.mean(
                from, to, slice -> slice.unsteadyPower() / slice.conditions().noise());
        return OptionalDouble.of(shaken > SHAKEN ? hiss * shaken : hiss);
    }

    private double timeOf(long slice) {
        return originS + slice * Slice.LENGTH_S;
    }
}
