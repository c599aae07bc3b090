package org.rhinewatch.agent.transmission;

import java.util.OptionalDouble;
import org.rhinewatch.agent.dsp.FullScale;

/** Averages the input's power and clipping over blocks of equal length. */
public final class InputMeter {
    private double power;
    private double clipped;
    private int blocks;
    private Reading last = new Reading(OptionalDouble.empty(), 0);

    public void add(double blockPower, double clippedFraction) {
        power += blockPower;
        clipped += clippedFraction;
        blocks++;
    }

    /** Measures a block of audio, after making it safe for the filters, and says how many samples clip. */
    public int mendAndAdd(float[] audio, int count) {
        if (count == 0) {
            return 0;
        }
        int clippedSamples = FullScale.countAndMend(audio, count);
        double energy = 0;
        for (int i = 0; i < count; i++) {
            energy += audio[i] * audio[i];
        }
        add(energy / count, (double) clippedSamples / count);
        return clippedSamples;
    }

    /** Starts a new average. Without new blocks it repeats the last. */
    public Reading take() {
        if (blocks > 0) {
            last = new Reading(OptionalDouble.of(power / blocks), clipped / blocks);
            power = 0;
            clipped = 0;
            blocks = 0;
        }
        return last;
    }

    public record Reading(OptionalDouble power, double clippedFraction) {}
}
