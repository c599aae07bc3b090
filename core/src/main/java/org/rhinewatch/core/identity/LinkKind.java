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
    ATIS;

    public String label() {
        return switch (this) {
            case NAME -> "Name";
            case CALLSIGN -> "Call sign";
            case ATIS -> "ATIS code";
            case MMSI, ENI -> name();
        };
    }
}
