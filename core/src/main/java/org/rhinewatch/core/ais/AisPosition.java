package org.rhinewatch.core.ais;

import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.site.Position;

/** A reported position; speed and course are over ground, and null where not available. */
public record AisPosition(
        Position position,
        @Nullable Double speedKn,
        @Nullable Double courseDeg,
        @Nullable Integer headingDeg) {}
