package org.rhinewatch.agent.transmission;

import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.frame.Reception;
import org.rhinewatch.core.frame.Transmission;

/**
 * A transmission that is over, on its way to a frame. Times are seconds of the stream.
 *
 * @param span null where only bursts were heard
 */
public record Ended<S>(
        Reception reception,
        Transmission transmission,
        @Nullable S span,
        double startS,
        double endS) {}
