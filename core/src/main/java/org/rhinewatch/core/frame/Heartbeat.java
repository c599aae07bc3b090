package org.rhinewatch.core.frame;

/** A site's sign of life. */
public record Heartbeat(long lostSamples) implements Body {}
