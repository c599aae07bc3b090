package org.rhinewatch.agent.audio;

import java.util.OptionalDouble;
import org.rhinewatch.agent.dsp.Decibels;
import org.rhinewatch.agent.dsp.Resampler;
import org.rhinewatch.agent.dsp.Tape;
import org.rhinewatch.agent.fsk.Burst;
import org.rhinewatch.agent.fsk.FskReceiver;
import org.rhinewatch.agent.fsk.Modem;
import org.rhinewatch.agent.transmission.AudioIntake;
import org.rhinewatch.agent.transmission.Chain;
import org.rhinewatch.agent.transmission.ChannelLog;
import org.rhinewatch.agent.transmission.ClockedOutlet;
import org.rhinewatch.agent.transmission.HeardBurst;
import org.rhinewatch.agent.transmission.InputMeter;
import org.rhinewatch.agent.transmission.Levels;
import org.rhinewatch.agent.transmission.OccupancyMeter;
import org.rhinewatch.agent.voice.PassageFinder;
import org.rhinewatch.agent.voice.SoundAnalyser;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Transmission;

/** Resampler, then the modem and the sound analysis side by side, then the channel's log. */
public final class AudioChain implements Chain {
    private static final int BLOCK = 384;
    private static final int INPUT_BLOCK = 256;
    private static final double PASS_HZ = 3_000;

    /** Eb/N0 is per 1200 Hz; a frame's signal to noise ratio for audio is per 3000. */
    private static final double EB_N0_TO_SNR = 1_200.0 / 3_000;

    private final double rateHz;
    private final Resampler resampler;
    private final IdleLevels idle = new IdleLevels();
    private final AudioIntake intake = new AudioIntake(INPUT_BLOCK, this::takeIn, this::passWholeBlocks);
    private final OccupancyMeter occupancy;
    private final ChannelLog<SoundSpan> log;
    private Stretch stretch;

    public AudioChain(Channel channel, double rateHz, ClockedOutlet outlet) {
        this.rateHz = rateHz;
        // What lies over the lower rate's limit may fold back only as far as the top of the pass band.
        double lowerRateHz = Math.min(rateHz, Modem.AUDIO_RATE_HZ);
        double passHz = Math.min(PASS_HZ, 0.43 * lowerRateHz);
        resampler = new Resampler(rateHz, Modem.AUDIO_RATE_HZ, passHz, lowerRateHz - passHz);
        occupancy = new OccupancyMeter(channel, outlet, idle::power, IdleLevels.TOLERANCE_DB);
        log = new ChannelLog<>(
                channel,
                Transmission.Input.AUDIO,
                outlet,
                occupancy,
                ended -> outlet.emit(ended.reception(), ended.transmission()));
        stretch = new Stretch(0);
    }

    @Override
    public void begin(double startS) {
        stretch = new Stretch(startS);
        log.begin(startS);
    }

    @Override
    public void accept(float[] samples, int from, int count) {
        intake.accept(samples, from, count);
    }

    @Override
    public void end(double endS, long lostSamples) {
        intake.flush();
        stretch.finish();
        log.finish(endS, lostSamples);
        occupancy.end(endS);
    }

    @Override
    public InputMeter.Reading takeReading() {
        return intake.takeReading();
    }

    @Override
    public OptionalDouble noisePower() {
        return idle.power();
    }

    private void takeIn(float[] block, int count, int clipped) {
        stretch.takeIn(block, count, clipped);
    }

    private void passWholeBlocks() {
        stretch.passWholeBlocks();
    }

    /** All that starts afresh after a gap. */
    private final class Stretch {
        private final double originS;
        private final Tape input = new Tape((int) (rateHz / 8));
        private final float[] audio = new float[BLOCK];
        private final ClipHistory clipping = new ClipHistory();
        private final PassageFinder passages = new PassageFinder(log::add);
        private final SquelchFollower squelch = new SquelchFollower(idle, clipping, log);
        private final FskReceiver modem;
        private final SoundAnalyser analyser;
        private long produced;

        Stretch(double originS) {
            this.originS = originS;
            modem = new FskReceiver(originS, this::heard);
            analyser = new SoundAnalyser(originS, sound -> {
                passages.acceptFromRadio(sound, idle.isIdle(Decibels.of(sound.power())));
                squelch.accept(sound);
            });
        }

        void takeIn(float[] block, int count, int clipped) {
            clipping.add(originS + input.end() / rateHz, clipped / rateHz);
            input.append(block, 0, count);
        }

        void passWholeBlocks() {
            while (input.end() >= resampler.inputNeeded(produced + BLOCK)) {
                produce(BLOCK);
            }
        }

        void finish() {
            long total = (long) (input.end() / rateHz * Modem.AUDIO_RATE_HZ);
            while (produced < total) {
                produce((int) Math.min(BLOCK, total - produced));
            }
            modem.finish();
            analyser.finish();
            passages.finish();
            squelch.finish();
        }

        private void produce(int count) {
            resampler.read(input, produced, audio, 0, count);
            produced += count;
            modem.accept(audio, count);
            analyser.accept(audio, count);
            log.advance(Math.min(
                    Math.min(modem.settledS(), passages.pendingS()),
                    Math.min(squelch.settledS(), analyser.settledS() - SquelchFollower.LAG_S)));
        }

        private void heard(Burst burst) {
            squelch.heard(burst);
            log.add(new HeardBurst(
                    burst,
                    new Levels(
                            Decibels.rounded(burst.ebN0() * EB_N0_TO_SNR),
                            Decibels.rounded(burst.amplitude() * burst.amplitude() / 2),
                            null),
                    clipping.fractionBetween(burst.startS(), burst.endS()),
                    false));
        }
    }
}
