package org.rhinewatch.benchmarks.lawful;

import java.util.List;
import org.rhinewatch.simulator.signal.CheapTuner;
import org.rhinewatch.simulator.signal.Modulation;

/** What a tuner and its surroundings do to samples. */
final class Effects {
    private Effects() {}

    /** The gain changes for a while, and the converter then adds its own noise. */
    static Stage.Effect gain(Stage stage, double fromS, double toS, double gainDb, double slopeS, double converterDb) {
        return iq -> {
            double deviation = stage.deviation(converterDb);
            for (int i = 0; i < iq.length; i++) {
                double timeS = i / 2.0 / stage.rateHz;
                double depth = Math.max(0, Math.min(1, Math.min(timeS - fromS, toS - timeS) / slopeS));
                double gain = depth == 0 ? 1 : Math.exp(depth * gainDb / 20 * Math.log(10));
                iq[i] = (float) (gain * iq[i] + deviation * stage.random.nextGaussian());
            }
        };
    }

    /** @param duty the share of each half cycle of the mains in which it sparks */
    static Stage.Effect arcing(Stage stage, double fromS, double toS, double overNoiseDb, double duty) {
        return iq -> {
            double deviation = stage.deviation(overNoiseDb);
            for (int i = stage.at(fromS, iq); i < stage.at(toS, iq); i++) {
                if (i * 50.0 / stage.rateHz % 1 < duty) {
                    iq[i] += (float) (deviation * stage.random.nextGaussian());
                }
            }
        };
    }

    /** Noise of that width around a frequency, as strong as a carrier of that level. */
    static Stage.Effect narrowNoise(Stage stage, double fromS, double toS, double hertz, double widthHz, double cnDb) {
        return iq -> {
            double follow = Math.PI * widthHz / stage.rateHz;
            double drive = stage.amplitude(cnDb) * Math.sqrt(2 / follow);
            double[] first = new double[2];
            double[] second = new double[2];
            for (int i = stage.at(fromS, iq); i < stage.at(toS, iq); i += 2) {
                for (int part = 0; part < 2; part++) {
                    first[part] += follow * (drive * stage.random.nextGaussian() - first[part]);
                    second[part] += follow * (first[part] - second[part]);
                }
                double angle = Math.PI * i * (hertz - stage.centerHz) / stage.rateHz;
                iq[i] += (float) (second[0] * Math.cos(angle) - second[1] * Math.sin(angle));
                iq[i + 1] += (float) (second[0] * Math.sin(angle) + second[1] * Math.cos(angle));
            }
        };
    }

    /** An amplifier that gives way: third and fifth order, each as its share of the gain at that level. */
    static Stage.Effect compression(Stage stage, double cnDb, double third, double fifth) {
        return iq -> {
            double scale = Math.pow(stage.amplitude(cnDb), -2);
            for (int i = 0; i < iq.length; i += 2) {
                double power = scale * (iq[i] * iq[i] + iq[i + 1] * iq[i + 1]);
                float gain = (float) (1 - power * (third + fifth * power));
                iq[i] *= gain;
                iq[i + 1] *= gain;
            }
        };
    }

    /** A converter that bends I and Q each by itself, which makes harmonics of a station's offset from the centre. */
    static Stage.Effect bentConverter(Stage stage, double cnDb, double second, double third) {
        return iq -> {
            double scale = 1 / stage.amplitude(cnDb);
            for (int i = 0; i < iq.length; i++) {
                iq[i] *= (float) (1 + scale * iq[i] * (second - third * scale * iq[i]));
            }
        };
    }

    static Stage.Effect spike(Stage stage, double cnDb, double wander, double wanderHz) {
        return iq -> {
            double follow = 2 * Math.PI * wanderHz / stage.rateHz;
            double drive = wander * Math.sqrt(2 / follow);
            double amplitude = stage.amplitude(cnDb);
            double[] drift = new double[2];
            for (int i = 0; i < iq.length; i++) {
                drift[i % 2] += follow * (drive * stage.random.nextGaussian() - drift[i % 2]);
                iq[i] += (float) (amplitude * (1 - i % 2 + drift[i % 2]));
            }
        };
    }

    /** As a driver that has no samples gives silence, or the last that it had. */
    static Stage.Effect stall(Stage stage, double fromS, double toS, boolean repeats) {
        return iq -> {
            int from = stage.at(fromS, iq);
            for (int i = from; i < stage.at(toS, iq); i++) {
                iq[i] = repeats ? iq[from - 2 + i % 2] : 0;
            }
        };
    }

    static Stage.Effect cheapTuner(Stage stage) {
        return iq -> {
            // As its owner would set the gain: the noise must stir the lowest of eight bits.
            for (int i = 0; i < iq.length; i++) {
                iq[i] *= 2.5f;
            }
            new CheapTuner(stage.rateHz, stage.random.nextLong()).spoil(iq, iq.length / 2);
        };
    }

    /** The phase of a free-running oscillator with the mains' ripple and jitter. */
    static Modulation hum(Stage stage, double seconds) {
        double mainsHz = stage.pick(List.of(50.0, 100.0, 100.0, 150.0, 300.0));
        double rippleHz = stage.spread(20, 2_000);
        double jitterHz = stage.spread(10, 1_500);
        double follow = 2 * Math.PI * stage.spread(1, 1_000) / Modulation.RATE_HZ;
        double driftHz = stage.between(-300, 300);
        double loadHz = stage.between(0.2, 3);
        double loadDepth = stage.pick(List.of(0.0, stage.between(0, 0.6)));
        boolean sawtooth = stage.random.nextBoolean();
        float[] phase = new float[(int) (seconds * Modulation.RATE_HZ)];
        double jitter = 0;
        double radians = 0;
        for (int i = 0; i < phase.length; i++) {
            double timeS = (double) i / Modulation.RATE_HZ;
            jitter += follow * (Math.sqrt(2 / follow) * stage.random.nextGaussian() - jitter);
            double ripple = sawtooth ? 2 * (mainsHz * timeS % 1) - 1 : Math.sin(2 * Math.PI * mainsHz * timeS);
            double load = 1 + loadDepth * Math.sin(2 * Math.PI * loadHz * timeS);
            radians +=
                    2 * Math.PI * (load * rippleHz * ripple + jitterHz * jitter + driftHz * timeS) / Modulation.RATE_HZ;
            phase[i] = (float) radians;
        }
        return new Modulation().then(phase);
    }
}
