package org.rhinewatch.benchmarks;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.rhinewatch.agent.receiver.Tuning;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Atis;
import org.rhinewatch.core.frame.Dsc;
import org.rhinewatch.core.frame.Undecoded;
import org.rhinewatch.simulator.signal.Airwaves;
import org.rhinewatch.simulator.signal.Emission;
import org.rhinewatch.simulator.signal.Modulation;

/** Listens to speech and noise in which there is no burst, as audio and as IQ, and counts what is reported. */
final class FalseCodes {
    private static final Channel CHANNEL = Channel.of("10");
    private static final int AUDIO_RATE_HZ = 8_000;
    private static final int IQ_RATE_HZ = 32_000;
    private static final int TURN_S = 10;

    private FalseCodes() {}

    static void print(PrintWriter out, double hours, SplittableRandom random) {
        out.printf(Locale.ROOT, "Reported in %.1f hours of speech and noise without any burst%n%n", hours);
        out.printf("%-8s%8s%8s%12s%n", "", "codes", "calls", "undecoded").flush();
        row(out, "Audio", audio(3_600 * hours, random));
        row(out, "IQ", iq(3_600 * hours, random));
    }

    /** Speech for four fifths of the time, from under the noise to 40 dB over it. */
    static Capture audio(double seconds, SplittableRandom random) {
        Capture capture = new Capture(new Tuning.Audio(CHANNEL), AUDIO_RATE_HZ);
        float[] audio = new float[TURN_S * AUDIO_RATE_HZ];
        for (int start = 0; start < seconds; start += TURN_S) {
            Modulation speech = speech(random);
            double noise = 0.1 * Math.pow(10, -random.nextDouble(-5, 40) / 20);
            for (int i = 0; i < audio.length; i++) {
                audio[i] = (float) (0.1 * speech.phaseAt((double) i / AUDIO_RATE_HZ) + noise * random.nextGaussian());
            }
            capture.hear(audio);
        }
        return capture.finish();
    }

    /** The same on carriers from far under the FM threshold to 30 dB. */
    static Capture iq(double seconds, SplittableRandom random) {
        Capture capture = new Capture(new Tuning.Iq(CHANNEL.frequencyHz(), List.of(CHANNEL)), IQ_RATE_HZ);
        Airwaves air = new Airwaves(CHANNEL.frequencyHz(), IQ_RATE_HZ, Capture.NOISE_DBFS, random.nextLong());
        for (int start = 0; start < seconds; start += TURN_S) {
            air.add(new Emission(
                    start + 1,
                    CHANNEL.frequencyHz() + random.nextDouble(-1e3, 1e3),
                    random.nextDouble(-10, 30),
                    speech(random)));
            capture.hear(air, start + TURN_S);
        }
        return capture.finish();
    }

    private static Modulation speech(SplittableRandom random) {
        return new Modulation().speech(0.8 * TURN_S, random.nextLong());
    }

    private static void row(PrintWriter out, String input, Capture capture) {
        out.printf(
                        Locale.ROOT,
                        "%-8s%8d%8d%12d%n",
                        input,
                        capture.frames(Atis.class).size(),
                        capture.frames(Dsc.class).size(),
                        capture.frames(Undecoded.class).size())
                .flush();
    }
}
