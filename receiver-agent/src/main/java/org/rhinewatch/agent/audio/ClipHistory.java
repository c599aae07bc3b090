package org.rhinewatch.agent.audio;

import java.util.ArrayDeque;
import java.util.Deque;

/** The input's clipping in the last seconds, for the analysis that lags behind it. */
final class ClipHistory {
    private static final double KEPT_S = 2;

    private final Deque<Clip> clips = new ArrayDeque<>();

    void add(double atS, double clippedS) {
        while (!clips.isEmpty() && clips.getFirst().atS() < atS - KEPT_S) {
            clips.removeFirst();
        }
        if (clippedS > 0) {
            clips.add(new Clip(atS, clippedS));
        }
    }

    double fractionBetween(double fromS, double toS) {
        double clippedS = 0;
        for (Clip clip : clips) {
            clippedS += clip.atS() >= fromS && clip.atS() < toS ? clip.clippedS() : 0;
        }
        return clippedS / (toS - fromS);
    }

    private record Clip(double atS, double clippedS) {}
}
