package org.rhinewatch.agent.tdma;

import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.transmission.Levels;

/** What the source of a channel's samples knows about them. Powers are those of {@link Cells}. */
public interface Gauge {
    /** A channel that is never silent hides its noise, which is then taken to be this; at 0, every sample is searched. */
    double highestNoise();

    /**
     * Is told once of each burst.
     *
     * @param startS when it began
     */
    Levels heard(Burst burst, double startS, double noise);

    /** Null where levels say nothing of the air. */
    @Nullable
    Double noiseDbfs(double noise);
}
