package org.rhinewatch.agent.transmission;

import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.frame.Reception;

/** How strongly a signal came in, rounded for a frame; null where it cannot be told. */
public record Levels(
        @Nullable Double snrDb,
        @Nullable Double levelDbfs,
        @Nullable Double offsetHz) {
    public static final Levels UNKNOWN = new Levels(null, null, null);

    public Reception of(Reception reception) {
        return reception.measured(snrDb, levelDbfs, offsetHz);
    }
}
