package org.rhinewatch.core.identity;

import org.jspecify.annotations.Nullable;

/** A vessel that has a claim to an ATIS code. */
public record Holder(
        Basis basis,
        @Nullable Mmsi mmsi,
        @Nullable CallSign callsign,
        @Nullable String name) {}
