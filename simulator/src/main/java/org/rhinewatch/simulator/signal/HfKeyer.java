package org.rhinewatch.simulator.signal;

import java.util.List;
import org.rhinewatch.core.dsc.Framing;
import org.rhinewatch.core.dsc.TenUnitCode;

/**
 * A DSC transmitter for MF and HF with continuous phase (ITU-R M.493). Its carrier is the assigned frequency.
 *
 * @param dotBits 200, or 20 to a coast station and in an individual acknowledgement outside ACS
 * @param shiftHz how far B lies over Y; negative as the other sideband gives it
 */
public record HfKeyer(int dotBits, double shiftHz, double baud) {
    public static final HfKeyer STANDARD = new HfKeyer(200, 170, 100);

    /** Eb/N0 less this is carrier to noise in 25 kHz, which a {@link DataEmission} takes. */
    public static final double BIT_GAIN_DB = 10 * Math.log10(25_000.0 / 100);

    private static final int RATE_HZ = 4_000;
    private static final double RAMP_S = 0.002;

    /** @param expansion its symbols up to the end of sequence, or none */
    public Waveform send(List<Integer> symbols, List<Integer> expansion) {
        int[] words = Framing.words(symbols, expansion);
        int bits = dotBits + words.length * TenUnitCode.WORD_BITS;
        float[] re = new float[(int) (bits * RATE_HZ / baud)];
        float[] im = new float[re.length];
        double phase = 0;
        for (int i = 0; i < re.length; i++) {
            double gain = Math.min(1, Math.min(i, re.length - 1 - i) / (RAMP_S * RATE_HZ));
            re[i] = (float) (gain * Math.cos(phase));
            im[i] = (float) (gain * Math.sin(phase));
            boolean y = Keyer.isY(words, (int) ((i + 0.5) * baud / RATE_HZ) - dotBits);
            phase += (y ? -Math.PI : Math.PI) * shiftHz / RATE_HZ;
        }
        return new Waveform(re, im, RATE_HZ);
    }
}
