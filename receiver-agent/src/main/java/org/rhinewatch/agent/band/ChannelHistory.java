package org.rhinewatch.agent.band;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.Stream;
import org.rhinewatch.agent.fsk.Modem;
import org.rhinewatch.agent.voice.Sound;

/** What one channel carried in the last three seconds. It is compared with other channels' and never leaves the memory. */
final class ChannelHistory {
    private static final int KEPT_SAMPLES = 1 << 15;
    private static final double KEPT_S = (double) KEPT_SAMPLES / Modem.AUDIO_RATE_HZ;

    private final Deque<Sound> sounds = new ArrayDeque<>();
    private float[] audio = new float[0];
    private long end;

    void add(Sound sound) {
        sounds.add(sound);
        while (sounds.getFirst().startS() < sound.startS() - KEPT_S) {
            sounds.removeFirst();
        }
    }

    void add(double startS, float[] samples) {
        if (audio.length == 0) {
            audio = new float[KEPT_SAMPLES];
        }
        long first = Math.max(0, sampleAt(startS));
        for (long silent = Math.max(end, first - KEPT_SAMPLES); silent < first; silent++) {
            audio[(int) (silent % KEPT_SAMPLES)] = 0;
        }
        int at = (int) (first % KEPT_SAMPLES);
        int part = Math.min(samples.length, KEPT_SAMPLES - at);
        System.arraycopy(samples, 0, audio, at, part);
        System.arraycopy(samples, part, audio, 0, samples.length - part);
        end = first + samples.length;
    }

    Stream<Sound> sounds(double fromS, double toS) {
        return sounds.stream().filter(sound -> sound.endS() > fromS && sound.startS() < toS);
    }

    /** How alike the two channels' modulation was, in standard errors of chance; 0 where they were not both heard. */
    double likeness(ChannelHistory other, double fromS, double toS) {
        long from = Math.max(Math.max(0, sampleAt(fromS)), Math.max(end, other.end) - KEPT_SAMPLES) + 1;
        long to = Math.min(sampleAt(toS), Math.min(end, other.end));
        // Voices that share a pitch for a moment agree by chance, so the agreement must last.
        int piece = Modem.AUDIO_RATE_HZ / 50;
        double sum = 0;
        double squares = 0;
        for (long first = from; first + piece <= to; first += piece) {
            double shared = 0;
            double own = Double.MIN_NORMAL;
            double others = Double.MIN_NORMAL;
            for (long sample = first; sample < first + piece; sample++) {
                double mine = step(sample);
                double theirs = other.step(sample);
                shared += mine * theirs;
                own += mine * mine;
                others += theirs * theirs;
            }
            double correlation = shared / Math.sqrt(own) / Math.sqrt(others);
            sum += correlation;
            squares += correlation * correlation;
        }
        return squares == 0 ? 0 : Math.abs(sum) / Math.sqrt(squares);
    }

    private float step(long sample) {
        return audio[(int) (sample % KEPT_SAMPLES)] - audio[(int) ((sample - 1) % KEPT_SAMPLES)];
    }

    private static long sampleAt(double timeS) {
        return Math.round(timeS * Modem.AUDIO_RATE_HZ);
    }
}
