package org.rhinewatch.store.identity;

import com.fasterxml.jackson.annotation.JsonProperty;

/** How a record fits the text that was sought. A search goes through the first four in this order. */
public enum Match {
    @JsonProperty("exact")
    EXACT,
    @JsonProperty("start")
    START,
    @JsonProperty("part")
    PART,
    /** One character is wrong, missing, extra or swapped with the next. */
    @JsonProperty("typo")
    TYPO,
    /** No vessel is known; it is what the text says by its form. */
    @JsonProperty("derived")
    DERIVED
}
