package org.rhinewatch.core.identity;

import com.fasterxml.jackson.annotation.JsonProperty;

/** The identifiers that a vessel has. */
public enum LinkKind {
    @JsonProperty("mmsi")
    MMSI,
    @JsonProperty("name")
    NAME,
    @JsonProperty("callsign")
    CALLSIGN,
    @JsonProperty("eni")
    ENI,
    @JsonProperty("atis")
    ATIS
}
