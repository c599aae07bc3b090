package org.rhinewatch.core.site;

import com.fasterxml.jackson.annotation.JsonProperty;

/** Which radio regime holds on a stretch of water. */
public enum Zone {
    /** ATIS required, no DSC. */
    @JsonProperty("inland")
    INLAND,
    /** ATIS required; DSC for distress, urgency and safety only. */
    @JsonProperty("mixed")
    MIXED,
    /** No ATIS required. */
    @JsonProperty("maritime")
    MARITIME
}
