package org.rhinewatch.agent.audio;

import java.util.ArrayDeque;
import java.util.Deque;

/** Holds the input's clipping until the analysis, which lags, has come that far. */
final class ClipHistory {
    private final Deque<Clip> clips = new ArrayDeque<>();

    void add(double atS, double clippedS) {
        if (clippedS > 0) {
            clips.add(new Clip(atS, clippedS));
        }
    }

    /** The seconds of clipped samples before that time that were not taken yet. */
    double takeUntil(double untilS) {
        double clippedS = 0;
        while (!clips.isEmpty() && clips.getFirst().atS() < untilS) {
            clippedS += clips.removeFirst().clippedS();
        }
        return clippedS;
    }

    private record Clip(double atS, double clippedS) {}
}
