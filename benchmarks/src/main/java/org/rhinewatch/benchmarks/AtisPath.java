package org.rhinewatch.benchmarks;

import java.util.List;
import java.util.SplittableRandom;
import org.rhinewatch.agent.dsp.Decibels;
import org.rhinewatch.agent.receiver.Tuning;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.simulator.signal.Airwaves;
import org.rhinewatch.simulator.signal.Emission;
import org.rhinewatch.simulator.signal.Modulation;

/** A way by which ATIS bursts reach the receiver, at a chosen Eb/N0. */
sealed interface AtisPath {
    Channel CHANNEL = Channel.of("10");
    double BAUD = 1_200;

    /** Each burst has a second to itself. */
    Capture send(List<AtisCode> codes, double ebN0Db, SplittableRandom random);

    /**
     * Tones in white noise, after which both are spoilt together.
     *
     * @param slopes the tilt in steps of 6 dB an octave
     * @param clippedAndCut limited hard, and without the last 20 bits
     */
    record Audio(int slopes, boolean clippedAndCut) implements AtisPath {
        private static final int RATE_HZ = 16_000;
        private static final double AMPLITUDE = 0.05;
        private static final double POLE = Math.exp(-2 * Math.PI * 300 / RATE_HZ);

        @Override
        public Capture send(List<AtisCode> codes, double ebN0Db, SplittableRandom random) {
            Capture capture = new Capture(new Tuning.Audio(CHANNEL), RATE_HZ);
            double deviation = Math.sqrt(AMPLITUDE * AMPLITUDE / 2 / BAUD / Decibels.toRatio(ebN0Db) * RATE_HZ / 2);
            for (AtisCode code : codes) {
                Modulation burst =
                        new Modulation().silence(random.nextDouble(0.2, 0.6)).atis(code, Ships.keyer(1, random));
                double endS = burst.seconds() - (clippedAndCut ? 20 / BAUD : 0);
                float[] audio = new float[RATE_HZ];
                for (int i = 0; i < audio.length; i++) {
                    double t = (double) i / RATE_HZ;
                    audio[i] =
                            (float) ((t < endS ? AMPLITUDE * burst.phaseAt(t) : 0) + deviation * random.nextGaussian());
                }
                capture.hear(spoil(audio));
            }
            return capture.finish();
        }

        private float[] spoil(float[] audio) {
            for (int pass = 0; pass < Math.abs(slopes); pass++) {
                double last = 0;
                for (int i = 0; i < audio.length; i++) {
                    double input = audio[i];
                    audio[i] = (float) (slopes > 0 ? input - POLE * last : input / 2 + POLE * last);
                    last = slopes > 0 ? input : audio[i];
                }
            }
            for (int i = 0; clippedAndCut && i < audio.length; i++) {
                audio[i] = Math.max(-1, Math.min(1, 100 * audio[i]));
            }
            return audio;
        }
    }

    /** A carrier within 1 kHz of the channel that is keyed for the burst and at most 0.3 s before it. */
    record Carrier(double index) implements AtisPath {
        private static final int RATE_HZ = 48_000;
        private static final long TUNED_OFF_HZ = 6_000;

        @Override
        public Capture send(List<AtisCode> codes, double ebN0Db, SplittableRandom random) {
            long centerHz = CHANNEL.frequencyHz() + TUNED_OFF_HZ;
            Capture capture = new Capture(new Tuning.Iq(centerHz, List.of(CHANNEL)), RATE_HZ);
            Airwaves air = new Airwaves(centerHz, RATE_HZ, Capture.NOISE_DBFS, random.nextLong());
            double cnDb = ebN0Db - Decibels.of(25_000 / BAUD);
            for (int second = 0; second < codes.size(); second++) {
                Modulation burst = new Modulation()
                        .silence(random.nextDouble(0.3))
                        .atis(codes.get(second), Ships.keyer(index, random));
                air.add(new Emission(
                        second + random.nextDouble(0.2, 0.3),
                        CHANNEL.frequencyHz() + random.nextDouble(-1e3, 1e3),
                        cnDb,
                        burst));
                capture.hear(air, second + 1);
            }
            return capture.finish();
        }
    }
}
