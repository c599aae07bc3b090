package org.rhinewatch.benchmarks;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import org.rhinewatch.agent.hf.HfModem;
import org.rhinewatch.agent.receiver.Tuning;
import org.rhinewatch.core.frame.Dsc;
import org.rhinewatch.simulator.signal.Airwaves;
import org.rhinewatch.simulator.signal.DataEmission;
import org.rhinewatch.simulator.signal.HfKeyer;
import org.rhinewatch.simulator.signal.SkyWave;
import org.rhinewatch.simulator.signal.Waveform;

/** The ways by which MF/HF calls reach a receiver's audio in the benchmarks. Each is at least up to 10 Hz off. */
enum HfPath {
    PLAIN,

    /**
     * Up to 200 Hz off, drifting by up to 2 Hz a second, half of them inverted, with a shift up to 10 Hz and a rate up
     * to 0.3 % out.
     */
    MISTUNED,

    /** Two paths, 2 ms apart, that fade at 1 Hz. */
    FADING,

    /** Two a second, each starting 20 to 40 dB over the noise and dying away within 5 to 50 ms. */
    CRASHES,

    FADING_AND_CRASHES;

    static final long FREQUENCY_HZ = 8_376_500;
    static final int RATE_HZ = 8_000;

    /** Leaves room for the crashes. */
    private static final double NOISE_DBFS = -40;

    /** Taking the real part halves the signal and leaves the noise's density as it is. */
    private static final double AUDIO_LOSS_DB = 10 * Math.log10(2);

    private static final int CALL_EVERY_S = 10;
    private static final double CRASHES_A_SECOND = 2;

    /** An ACS call, a distress alert or a routine call, between made-up stations. */
    static List<Integer> call(SplittableRandom random) {
        List<Integer> symbols = new ArrayList<>();
        int kind = random.nextInt(3);
        symbols.add(kind == 0 ? 112 : 120);
        symbols.addAll(identity(random));
        if (kind == 0) {
            symbols.addAll(List.of(random.nextInt(100, 111), random.nextInt(9), random.nextInt(100), 0));
            symbols.addAll(List.of(random.nextInt(100), random.nextInt(60), random.nextInt(24), random.nextInt(60)));
            symbols.addAll(List.of(109, 127));
            return symbols;
        }
        symbols.add(kind == 1 ? 106 : 100);
        symbols.addAll(identity(random));
        symbols.addAll(List.of(109, kind == 1 ? random.nextInt(120, 126) : 126));
        List<Integer> frequency = List.of(8, random.nextInt(100), random.nextInt(100));
        symbols.addAll(frequency);
        symbols.addAll(frequency);
        symbols.add(117);
        return symbols;
    }

    /** The band as the receiver's audio covers it. */
    static Airwaves band(double rateHz, long seed) {
        return new Airwaves((double) FREQUENCY_HZ - HfModem.AUDIO_CENTRE_HZ, rateHz, NOISE_DBFS, seed);
    }

    static DataEmission emission(double startS, double offsetHz, double ebN0Db, Waveform call) {
        return new DataEmission(startS, FREQUENCY_HZ + offsetHz, ebN0Db + AUDIO_LOSS_DB - HfKeyer.BIT_GAIN_DB, call);
    }

    static float[] audio(Airwaves band, int samples) {
        float[] iq = new float[2 * samples];
        band.render(iq, samples);
        float[] audio = new float[samples];
        for (int i = 0; i < samples; i++) {
            audio[i] = iq[2 * i];
        }
        return audio;
    }

    static Capture receiver() {
        return new Capture(new Tuning.HfAudio(List.of(FREQUENCY_HZ)), RATE_HZ);
    }

    Sensitivity.Score measure(double ebN0Db, int calls, SplittableRandom random) {
        Airwaves band = band(RATE_HZ, random.nextLong());
        Capture capture = receiver();
        Set<List<Integer>> unread = new HashSet<>();
        for (int i = 0; i < calls; i++) {
            List<Integer> symbols = call(random);
            unread.add(symbols);
            double offsetHz = random.nextDouble(-1, 1) * (this == MISTUNED ? 200 : 10);
            band.add(emission(i * CALL_EVERY_S + random.nextDouble(1), offsetHz, ebN0Db, send(symbols, random)));
            float[] audio = audio(band, CALL_EVERY_S * RATE_HZ);
            if (this == CRASHES || this == FADING_AND_CRASHES) {
                addCrashes(audio, random);
            }
            capture.hear(audio);
        }
        int wrong = 0;
        for (Dsc dsc : capture.finish().bodies(Dsc.class)) {
            wrong += unread.remove(dsc.symbols()) && dsc.expansion() == null ? 0 : 1;
        }
        return new Sensitivity.Score(1 - (double) unread.size() / calls, wrong);
    }

    static void addCrashes(float[] audio, SplittableRandom random) {
        double noise = Math.sqrt(Math.pow(10, NOISE_DBFS / 10) * RATE_HZ / 25_000 / 2);
        double size = 0;
        double decay = 0;
        for (int i = 0; i < audio.length; i++) {
            if (random.nextDouble() < CRASHES_A_SECOND / RATE_HZ) {
                size = noise * Math.pow(10, random.nextDouble(1, 2));
                decay = Math.exp(-3 / (random.nextDouble(0.005, 0.05) * RATE_HZ));
            }
            size *= decay;
            audio[i] += size > noise / 10 ? (float) (size * random.nextGaussian()) : 0;
        }
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private Waveform send(List<Integer> symbols, SplittableRandom random) {
        int dotBits = random.nextBoolean() ? 200 : 20;
        HfKeyer keyer = this == MISTUNED
                ? new HfKeyer(
                        dotBits,
                        random.nextDouble(160, 180) * (random.nextBoolean() ? 1 : -1),
                        random.nextDouble(99.7, 100.3))
                : new HfKeyer(dotBits, 170, 100);
        Waveform sent = keyer.send(symbols, List.of());
        if (this == MISTUNED) {
            return sent.drifting(random.nextDouble(-2, 2));
        }
        return this == FADING || this == FADING_AND_CRASHES ? SkyWave.POOR.carry(sent, random.nextLong()) : sent;
    }

    private static List<Integer> identity(SplittableRandom random) {
        return List.of(
                random.nextInt(20, 28),
                random.nextInt(100),
                random.nextInt(100),
                random.nextInt(100),
                10 * random.nextInt(10));
    }
}
