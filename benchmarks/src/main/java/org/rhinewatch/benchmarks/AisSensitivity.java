package org.rhinewatch.benchmarks;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.rhinewatch.agent.receiver.Tuning;
import org.rhinewatch.core.ais.Bits;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.simulator.signal.Airwaves;

/** The share of AIS bursts that are read against Eb/N0, and the messages that nobody sent. */
final class AisSensitivity {
    private static final int[] LEVELS_DB = {4, 5, 6, 7, 8, 10, 12, 14, 18};
    private static final int NOISE_RATE_HZ = 48_000;

    private AisSensitivity() {}

    static void print(PrintWriter out, int bursts, SplittableRandom random) {
        out.printf(Locale.ROOT, "AIS bursts read, in per cent of %d, by Eb/N0 in dB%n%n", bursts);
        Sensitivity.heading(out, "Path", LEVELS_DB);
        for (AisPath path : AisPath.values()) {
            Sensitivity.curve(out, path.toString(), LEVELS_DB, level -> {
                AisPath.Score score = path.measure(level, bursts, AisMessages::position, random);
                return new Sensitivity.Score(score.share(), score.wrong());
            });
        }
    }

    /** The bursts lie where half of them are lost, since there a wrong reading is likeliest to pass. */
    static void printFalse(PrintWriter out, double hours, int bursts, SplittableRandom random) {
        out.printf(Locale.ROOT, "%-34s%10s%10s%8s%n", "AIS", "sent", "read", "wrong");
        for (boolean audio : new boolean[] {false, true}) {
            String name = String.format(Locale.ROOT, "%.1f h of noise as %s", hours, audio ? "audio" : "IQ");
            row(out, name, new AisPath.Score(0, 0, fromNoise(audio, 3_600 * hours, random)));
        }
        weak(out, AisPath.PLAIN, 5, bursts, random);
        weak(out, AisPath.ROUGH, 6, bursts, random);
        weak(out, AisPath.COLLIDING, 5, bursts, random);
        weak(out, AisPath.DISCRIMINATOR, 9, bursts, random);
    }

    static int fromNoise(boolean audio, double seconds, SplittableRandom random) {
        long centerHz = Channel.AIS1.frequencyHz();
        Airwaves air = new Airwaves(centerHz, NOISE_RATE_HZ, Capture.NOISE_DBFS, random.nextLong());
        Discriminator radio = new Discriminator(NOISE_RATE_HZ);
        Capture capture = new Capture(
                audio ? new Tuning.Audio(Channel.AIS1) : new Tuning.Iq(centerHz, List.of(Channel.AIS1)), NOISE_RATE_HZ);
        for (int second = 1; second <= seconds; second++) {
            if (audio) {
                capture.hear(radio.listen(air, second));
            } else {
                // Noise that comes and goes opens the gate, which steady noise does not.
                float gain = second % 10 == 1 ? 1 : 3;
                capture.hear(air, second, (iq, samples) -> {
                    for (int i = 0; i < 2 * samples; i++) {
                        iq[i] *= gain;
                    }
                });
            }
        }
        return capture.finish().frames(Ais.class).size();
    }

    private static void weak(PrintWriter out, AisPath path, int levelDb, int bursts, SplittableRandom random) {
        row(out, path + " at " + levelDb + " dB", path.measure(levelDb, bursts, AisSensitivity::anyMessage, random));
    }

    private static Bits anyMessage(SplittableRandom random) {
        return switch (random.nextInt(10)) {
            case 0 -> AisMessages.filled(5, 424, random);
            case 1 -> AisMessages.filled(8, 168, random);
            default -> AisMessages.position(random);
        };
    }

    private static void row(PrintWriter out, String name, AisPath.Score score) {
        out.printf(Locale.ROOT, "%-34s%10d%10d%8d%n", name, score.sent(), score.read(), score.wrong())
                .flush();
    }
}
