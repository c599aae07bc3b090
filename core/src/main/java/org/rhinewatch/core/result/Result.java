package org.rhinewatch.core.result;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;

/** A record of the results topic. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "result")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Verdict.class, name = "verdict"),
    @JsonSubTypes.Type(value = Finding.class, name = "finding"),
    @JsonSubTypes.Type(value = Withdrawal.class, name = "withdrawal"),
    @JsonSubTypes.Type(value = AcsSessions.class, name = "acs-sessions"),
    @JsonSubTypes.Type(value = ShipDetails.class, name = "details"),
    @JsonSubTypes.Type(value = Attribution.class, name = "attribution"),
    @JsonSubTypes.Type(value = Link.class, name = "link"),
    @JsonSubTypes.Type(value = WitnessRecord.class, name = "witness"),
    @JsonSubTypes.Type(value = LoadMinute.class, name = "load"),
    @JsonSubTypes.Type(value = SlotMinute.class, name = "slots")
})
public sealed interface Result
        permits Verdict, Finding, Withdrawal, AcsSessions, ShipDetails, Attribution, Link, MinuteResult, WitnessRecord {

    /** What it is about. */
    String key();

    /** Results with one such key come from one task, stay in order and are written by one process. */
    default String partitionKey() {
        return key();
    }
}
