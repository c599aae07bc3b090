package org.rhinewatch.core.result;

/** A finding no longer stands. */
public record Withdrawal(String findingId, String reason) implements Result {
    @Override
    public String key() {
        return "finding/" + findingId;
    }
}
