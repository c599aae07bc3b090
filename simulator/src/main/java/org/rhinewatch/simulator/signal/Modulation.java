package org.rhinewatch.simulator.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rhinewatch.core.dsc.Framing;
import org.rhinewatch.core.identity.AtisCode;

/**
 * What one station sends in one press of its talk switch, as the carrier's phase in radians. Marine VHF is phase
 * modulated, so this is also the audio that a radio gives.
 */
public final class Modulation {
    public static final int RATE_HZ = 48_000;

    private float[] phase = new float[0];

    /** An unmodulated carrier. */
    public Modulation silence(double seconds) {
        return then(new float[(int) Math.round(seconds * RATE_HZ)]);
    }

    /** Syllables and pauses that mean nothing; the seed chooses the voice and the words. */
    public Modulation speech(double seconds, long seed) {
        return then(new Talker(seed).speak((int) Math.round(seconds * RATE_HZ)));
    }

    public Modulation atis(AtisCode code) {
        return atis(code, Keyer.STANDARD_ATIS);
    }

    public Modulation atis(AtisCode code, Keyer keyer) {
        List<Integer> symbols = new ArrayList<>(List.of(121));
        for (int i = 0; i < code.digits().length(); i += 2) {
            symbols.add(Integer.valueOf(code.digits().substring(i, i + 2)));
        }
        symbols.add(127);
        return then(keyer.send(Framing.words(symbols, List.of())));
    }

    /** @param symbols one format specifier, the content and one end-of-sequence symbol */
    public Modulation dsc(List<Integer> symbols) {
        return then(Keyer.STANDARD_DSC.send(Framing.words(symbols, List.of())));
    }

    /** Appends any phase, sampled at {@link #RATE_HZ}. */
    public Modulation then(float[] more) {
        int length = phase.length;
        phase = Arrays.copyOf(phase, length + more.length);
        System.arraycopy(more, 0, phase, length, more.length);
        return this;
    }

    public double seconds() {
        return (double) phase.length / RATE_HZ;
    }

    /** The phase at any moment, by a cubic through four samples; 0 outside the modulation. */
    public double phaseAt(double seconds) {
        double position = seconds * RATE_HZ;
        int i = (int) position;
        if (i < 1 || i + 2 >= phase.length) {
            return position >= 0 && i < phase.length ? phase[i] : 0;
        }
        double t = position - i;
        double before = phase[i - 1];
        double from = phase[i];
        double to = phase[i + 1];
        double after = phase[i + 2];
        double cubic = 3 * (from - to) + after - before;
        return from + t / 2 * (to - before + t * (2 * before - 5 * from + 4 * to - after + t * cubic));
    }
}
