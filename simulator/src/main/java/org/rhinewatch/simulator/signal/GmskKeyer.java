package org.rhinewatch.simulator.signal;

import java.util.ArrayList;
import java.util.List;
import org.rhinewatch.core.ais.Bits;

/**
 * An AIS transmitter (ITU-R M.1371-5 annex 2, §2.3 and §3.2.2).
 *
 * @param index how many half turns a bit moves the phase
 * @param bandwidthTime of the Gaussian filter
 */
public record GmskKeyer(double index, double bandwidthTime) {
    public static final GmskKeyer STANDARD = new GmskKeyer(0.5, 0.4);

    private static final int BIT_RATE_HZ = 9_600;
    private static final int BIT_SAMPLES = 16;
    private static final int RAMP_BITS = 8;
    private static final int TRAINING_BITS = 24;
    private static final int RAMP_DOWN_BITS = 4;
    private static final int FLAG = 0x7E;
    private static final int CRC_POLYNOMIAL = 0x8408;

    /** From the start of the ramp, which a punctual station begins with its slot. */
    public Waveform send(Bits message) {
        List<Boolean> bits = frame(message);
        double[] filter = gaussian();
        double[] frequency = new double[(bits.size() + RAMP_DOWN_BITS) * BIT_SAMPLES];
        double[] pulse = new double[filter.length + BIT_SAMPLES - 1];
        for (int i = 0; i < BIT_SAMPLES * filter.length; i++) {
            pulse[i / BIT_SAMPLES + i % BIT_SAMPLES] += filter[i / BIT_SAMPLES];
        }
        // NRZI may start on either level.
        int level = message.hashCode() % 2 == 0 ? 1 : -1;
        for (int bit = 0; bit < bits.size(); bit++) {
            level = bits.get(bit) ? level : -level;
            int first = bit * BIT_SAMPLES - filter.length / 2;
            for (int i = Math.max(0, -first); i < pulse.length; i++) {
                frequency[first + i] += level * pulse[i];
            }
        }
        float[] re = new float[frequency.length];
        float[] im = new float[frequency.length];
        double phase = message.hashCode();
        for (int i = 0; i < re.length; i++) {
            double gain = Math.min(1, Math.min(i / 6.0, (re.length - 1 - i) / 3.0) / BIT_SAMPLES);
            phase %= 2 * Math.PI;
            re[i] = (float) (gain * Math.cos(phase));
            im[i] = (float) (gain * Math.sin(phase));
            phase += Math.PI * index * frequency[i] / BIT_SAMPLES;
        }
        return new Waveform(re, im, BIT_RATE_HZ * BIT_SAMPLES);
    }

    private static List<Boolean> frame(Bits message) {
        List<Boolean> bits = new ArrayList<>();
        for (int i = 0; i < RAMP_BITS + TRAINING_BITS; i++) {
            bits.add(i % 2 == 1);
        }
        addByte(bits, FLAG);
        int ones = 0;
        for (boolean bit : checked(message)) {
            bits.add(bit);
            ones = bit ? ones + 1 : 0;
            if (ones == 5) {
                bits.add(false);
                ones = 0;
            }
        }
        addByte(bits, FLAG);
        return bits;
    }

    /** Whole bytes, each from its least significant bit, and their check sequence. */
    private static List<Boolean> checked(Bits message) {
        List<Boolean> bits = new ArrayList<>();
        for (int at = 0; at < message.length(); at += Byte.SIZE) {
            int width = Math.min(Byte.SIZE, message.length() - at);
            addByte(bits, message.unsigned(at, width) << (Byte.SIZE - width));
        }
        int crc = 0xFFFF;
        for (boolean bit : bits) {
            crc = ((crc & 1) == 1) == bit ? crc >> 1 : (crc >> 1) ^ CRC_POLYNOMIAL;
        }
        addByte(bits, ~crc);
        addByte(bits, ~crc >> Byte.SIZE);
        return bits;
    }

    private static void addByte(List<Boolean> bits, int value) {
        for (int i = 0; i < Byte.SIZE; i++) {
            bits.add((value >> i & 1) == 1);
        }
    }

    private double[] gaussian() {
        double deviation = Math.sqrt(Math.log(2)) / (2 * Math.PI * bandwidthTime) * BIT_SAMPLES;
        double[] filter = new double[4 * BIT_SAMPLES + 1];
        for (int i = 0; i < filter.length; i++) {
            double away = (i - 2 * BIT_SAMPLES) / deviation;
            filter[i] = Math.exp(-away * away / 2) / (deviation * Math.sqrt(2 * Math.PI));
        }
        return filter;
    }
}
