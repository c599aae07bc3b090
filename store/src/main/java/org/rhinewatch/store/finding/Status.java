package org.rhinewatch.store.finding;

import com.fasterxml.jackson.annotation.JsonProperty;

/** Withdrawn by later evidence, confirmed or dismissed by a person, or dismissed by an exemption. */
public enum Status {
    @JsonProperty("open")
    OPEN,
    @JsonProperty("confirmed")
    CONFIRMED,
    @JsonProperty("dismissed")
    DISMISSED,
    @JsonProperty("withdrawn")
    WITHDRAWN
}
