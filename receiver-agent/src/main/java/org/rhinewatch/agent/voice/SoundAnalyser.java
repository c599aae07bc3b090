package org.rhinewatch.agent.voice;

import java.util.Arrays;
import java.util.function.Consumer;
import org.rhinewatch.agent.dsp.Tape;
import org.rhinewatch.agent.fsk.Modem;

/** Describes one unbroken stream of audio moment by moment, sixteen moments at a time. */
public final class SoundAnalyser {
    private static final int MOMENTS = Harmonics.MOMENTS;
    private static final int LEAD = (Harmonics.WINDOW - Sound.SAMPLES) / 2;
    private static final float EMPHASIS = 0.9f;

    /** The fourth moment over the squared power: 1.5 for a sine, 3 for noise, more for speech. */
    private static final double STEADY_ENVELOPE = 2.25;

    private static final double MOSTLY_MODEM_BAND = 0.7;
    private static final double ONLY_MODEM_BAND = 0.9;

    /** A word that is sent again and again, as in most DSC calls, buzzes with this period. */
    private static final int WORD_SAMPLES = 80;

    private static final int BUZZ_REACH = 5;

    private final double originS;
    private final Consumer<Sound> sounds;
    private final Tape tape = new Tape(8_192);
    private final Harmonics harmonics = new Harmonics();
    private final PitchTrack pitch = new PitchTrack();
    private final float[] combs = new float[PitchTrack.PERIODS];
    private final float[] audio = new float[(MOMENTS - 1) * Sound.SAMPLES + Harmonics.WINDOW + 1];
    private long next;

    /** @param originS the time of the first sample */
    public SoundAnalyser(double originS, Consumer<Sound> sounds) {
        this.originS = originS;
        this.sounds = sounds;
    }

    /** @param count at most a quarter of a second */
    public void accept(float[] samples, int count) {
        tape.append(samples, 0, count);
        while (next - LEAD + audio.length <= tape.end()) {
            analyse();
        }
    }

    public void finish() {
        while (next + Sound.SAMPLES <= tape.end()) {
            analyse();
        }
    }

    /** Everything before this time has been described. */
    public double settledS() {
        return timeOf(next);
    }

    private void analyse() {
        tape.read(next - LEAD - 1, audio, audio.length);
        for (int i = 0; i + 1 < audio.length; i++) {
            audio[i] = audio[i + 1] - EMPHASIS * audio[i];
        }
        harmonics.analyse(audio);
        for (int moment = 0; moment < MOMENTS && next + Sound.SAMPLES <= tape.end(); moment++) {
            sounds.accept(describe(moment));
            next += Sound.SAMPLES;
        }
    }

    private Sound describe(int moment) {
        float second = 0;
        float fourth = 0;
        int from = LEAD + moment * Sound.SAMPLES;
        for (int i = from; i < from + Sound.SAMPLES; i++) {
            float square = audio[i] * audio[i];
            second += square;
            fourth += square * square;
        }
        boolean inModemBand = harmonics.modemShare(moment) > MOSTLY_MODEM_BAND;
        boolean tones = inModemBand && fourth * Sound.SAMPLES < STEADY_ENVELOPE * second * second;
        return new Sound(
                timeOf(next),
                second / Sound.SAMPLES,
                harmonics.bandPower(moment),
                harmonics.bandPower(moment) * harmonics.modemShare(moment),
                pitchHz(moment, tones, inModemBand),
                tones);
    }

    private double pitchHz(int moment, boolean tones, boolean inModemBand) {
        if (tones || harmonics.modemShare(moment) > ONLY_MODEM_BAND) {
            pitch.interrupt();
            return 0;
        }
        harmonics.matchCombs(moment, combs);
        if (inModemBand) {
            int buzz = WORD_SAMPLES - PitchTrack.SHORTEST_PERIOD;
            Arrays.fill(combs, buzz - BUZZ_REACH, buzz + BUZZ_REACH + 1, 0);
        }
        return pitch.next(combs);
    }

    private double timeOf(long sample) {
        return originS + (double) sample / Modem.AUDIO_RATE_HZ;
    }
}
