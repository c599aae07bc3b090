package org.rhinewatch.simulator.signal;

import java.util.SplittableRandom;

/**
 * Two paths of equal mean power through the ionosphere, each fading by itself (Watterson; ITU-R F.520).
 *
 * @param spreadHz twice the deviation of each path's Gaussian Doppler spectrum
 */
public record SkyWave(double delayS, double spreadHz) {
    /** The Recommendation's poor conditions. */
    public static final SkyWave POOR = new SkyWave(0.002, 1);

    private static final int RAYS = 12;
    private static final int RATE_HZ = 4_000;

    public Waveform carry(Waveform sent, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        float[] re = new float[(int) ((sent.seconds() + delayS) * RATE_HZ)];
        float[] im = new float[re.length];
        for (int ray = 0; ray < 2 * RAYS; ray++) {
            double lateS = ray < RAYS ? 0 : delayS;
            double turn = Math.PI * spreadHz * random.nextGaussian() / RATE_HZ;
            double angle = random.nextDouble(2 * Math.PI);
            double cos = Math.cos(angle) / Math.sqrt(2 * RAYS);
            double sin = Math.sin(angle) / Math.sqrt(2 * RAYS);
            double stepCos = Math.cos(turn);
            double stepSin = Math.sin(turn);
            for (int i = 0; i < re.length; i++) {
                double t = Math.max(0, Math.min(sent.seconds(), (double) i / RATE_HZ - lateS));
                re[i] += (float) (sent.reAt(t) * cos - sent.imAt(t) * sin);
                im[i] += (float) (sent.reAt(t) * sin + sent.imAt(t) * cos);
                double next = cos * stepCos - sin * stepSin;
                sin = cos * stepSin + sin * stepCos;
                cos = next;
            }
        }
        return new Waveform(re, im, RATE_HZ);
    }
}
