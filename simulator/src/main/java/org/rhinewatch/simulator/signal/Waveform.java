package org.rhinewatch.simulator.signal;

import static java.util.Objects.requireNonNull;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.rhinewatch.core.asm.AsmLink;
import org.rhinewatch.core.asm.DraftPacket;
import org.rhinewatch.core.asm.Profile;
import org.rhinewatch.core.asm.PublishedPacket;
import org.rhinewatch.core.asm.Symbols;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Asm;

/** One data burst around its carrier, as I and Q of mean power 1, with its own ramps. */
public final class Waveform {
    /** So fine that straight lines between samples do. */
    private static final int SAMPLES_PER_SYMBOL = 16;

    private static final int RATE_HZ = SAMPLES_PER_SYMBOL * Symbols.PER_SECOND;
    private static final int PULSE_SYMBOLS = 6;
    private static final double[] PULSE = IntStream.rangeClosed(
                    -PULSE_SYMBOLS * SAMPLES_PER_SYMBOL, PULSE_SYMBOLS * SAMPLES_PER_SYMBOL)
            .mapToDouble(tap -> Symbols.pulse((double) tap / SAMPLES_PER_SYMBOL))
            .toArray();
    private static final int RAMP_DOWN_SYMBOLS = 3;

    private final float[] re;
    private final float[] im;
    private final double rateHz;

    Waveform(float[] re, float[] im, double rateHz) {
        this.re = re;
        this.im = im;
        this.rateHz = rateHz;
    }

    /** @param bits from the header on */
    public static Waveform asm(Profile profile, byte[] bits) {
        int ramp = profile.rampSymbols();
        int[] eighths = Symbols.eighths(bits);
        float[] re = new float[(ramp + eighths.length + RAMP_DOWN_SYMBOLS) * SAMPLES_PER_SYMBOL];
        float[] im = new float[re.length];
        for (int symbol = -ramp; symbol < eighths.length; symbol++) {
            // Neither profile says what the ramp carries.
            double phase = Math.PI / 4 * (symbol < 0 ? 1 + 3 * symbol : eighths[symbol]);
            double cos = Math.cos(phase);
            double sin = Math.sin(phase);
            int first = (ramp + symbol - PULSE_SYMBOLS) * SAMPLES_PER_SYMBOL + SAMPLES_PER_SYMBOL / 2;
            for (int i = Math.max(0, first); i < Math.min(re.length, first + PULSE.length); i++) {
                re[i] += (float) (cos * PULSE[i - first]);
                im[i] += (float) (sin * PULSE[i - first]);
            }
        }
        for (int i = 0; i < re.length; i++) {
            float gain = Math.min(1, Math.min(i / (0.75f * ramp), re.length - 1f - i) / SAMPLES_PER_SYMBOL);
            re[i] *= gain;
            im[i] *= gain;
        }
        return new Waveform(re, im, RATE_HZ);
    }

    public static Waveform of(Asm asm) {
        return asm(
                asm.profile(),
                asm.profile() == Profile.DRAFT
                        ? DraftPacket.encode(asm.payload())
                        : PublishedPacket.encode(
                                AsmLink.withId(requireNonNull(asm.linkId())).orElseThrow(), asm.payload()));
    }

    public static Waveform of(Ais ais) {
        return GmskKeyer.STANDARD.send(ais.message().bits());
    }

    /** @param fading the factor on the amplitude, as {@link Fading} gives it */
    public Waveform faded(DoubleUnaryOperator fading) {
        float[] fadedRe = new float[re.length];
        float[] fadedIm = new float[re.length];
        float gain = 0;
        for (int i = 0; i < re.length; i++) {
            gain = i % SAMPLES_PER_SYMBOL == 0 ? (float) fading.applyAsDouble(i / rateHz) : gain;
            fadedRe[i] = gain * re[i];
            fadedIm[i] = gain * im[i];
        }
        return new Waveform(fadedRe, fadedIm, rateHz);
    }

    /** From a transmitter whose clock is fast by so many parts in a million. */
    public Waveform hurried(double ppm) {
        return new Waveform(re, im, rateHz * (1 + ppm / 1e6));
    }

    /** From a carrier that drifts. */
    public Waveform drifting(double hertzPerSecond) {
        float[] turnedRe = new float[re.length];
        float[] turnedIm = new float[re.length];
        for (int i = 0; i < re.length; i++) {
            double phase = Math.PI * hertzPerSecond * Math.pow(i / rateHz, 2);
            turnedRe[i] = (float) (re[i] * Math.cos(phase) - im[i] * Math.sin(phase));
            turnedIm[i] = (float) (re[i] * Math.sin(phase) + im[i] * Math.cos(phase));
        }
        return new Waveform(turnedRe, turnedIm, rateHz);
    }

    public double seconds() {
        return (re.length - 1) / rateHz;
    }

    float reAt(double seconds) {
        return between(re, seconds * rateHz);
    }

    float imAt(double seconds) {
        return between(im, seconds * rateHz);
    }

    private static float between(float[] values, double position) {
        int i = Math.min((int) position, values.length - 2);
        return values[i] + (float) (position - i) * (values[i + 1] - values[i]);
    }
}
