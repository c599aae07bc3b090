package org.rhinewatch.core.result;

import org.rhinewatch.core.language.Message;

/** A finding no longer stands. */
public record Withdrawal(String findingId, Message reason) implements Result {
    @Override
    public String key() {
        return "finding/" + findingId;
    }
}
