package org.rhinewatch.core.frame;

import java.util.List;
import org.rhinewatch.core.json.Json;

/**
 * A transmission's last second and the half second after, far too coarse to recover speech. Each series has a value for
 * every {@link #STEP_MS}, in whole dB over {@code zeroDbfs}, and ends early where the samples did.
 *
 * @param levelDb all power in the channel
 * @param noiseDb the band's noise, in the channel's width
 * @param tonesDb the power of the sidebands where the ATIS tones lie
 */
public record EndTrace(int zeroDbfs, List<Integer> levelDb, List<Integer> noiseDb, List<Integer> tonesDb) {
    public static final int STEP_MS = 20;
    public static final int STEPS_BEFORE = 50;
    public static final int STEPS = 75;

    /** Two digits a value keep a trace under 1 kB. */
    public static final int HIGHEST_DB = 99;

    public EndTrace {
        levelDb = Json.listOrEmpty(levelDb);
        noiseDb = Json.listOrEmpty(noiseDb);
        tonesDb = Json.listOrEmpty(tonesDb);
        if (levelDb.size() > STEPS || noiseDb.size() != levelDb.size() || tonesDb.size() != levelDb.size()) {
            throw new IllegalArgumentException(
                    "level_db, noise_db and tones_db must be equally long, with at most " + STEPS + " values");
        }
    }
}
