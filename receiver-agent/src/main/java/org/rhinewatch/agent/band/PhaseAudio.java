package org.rhinewatch.agent.band;

/** Makes audio of the carrier's phase, which is what a marine radio's discriminator and de-emphasis give together. */
final class PhaseAudio {
    /** The phase is let go below about 150 Hz, and the carrier's offset is taken out below 30 Hz. */
    private static final float LEAK = 0.952f;

    private static final float OFFSET_FOLLOWING = 0.01f;

    private final Halver halver;
    private final float[] phases;
    private float phase;
    private float offset;

    PhaseAudio(int block) {
        halver = new Halver(block);
        phases = new float[block];
    }

    /** Gives half as many samples, in radians. */
    float[] of(float[] steps) {
        float sum = phase;
        float mean = offset;
        for (int i = 0; i < phases.length; i++) {
            float step = steps[i] - mean;
            mean += OFFSET_FOLLOWING * step;
            sum = LEAK * sum + step;
            phases[i] = sum;
        }
        // Without input both would sink to denormal numbers, which are slow.
        phase = sum + 1e-12f;
        offset = mean + 1e-12f;
        return halver.halve(phases);
    }
}
